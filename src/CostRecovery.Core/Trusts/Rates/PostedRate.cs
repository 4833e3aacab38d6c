namespace CostRecovery.Core.Trusts;

/// <param name="Number">The correcting entry that published it. Null for a month's first notice.</param>
public sealed record PostedNotice(RateNotice Notice, string? Number);

/// <summary>All that stays posted about one month's rate (2.5.23.3.6.4, 2.5.23.3.7.4).</summary>
/// <param name="Notices">Oldest first. Each replaces the one before it.</param>
/// <param name="Correction">The right rate, where the one in force was found wrong too late to replace it.</param>
public sealed record PostedRate(IReadOnlyList<PostedNotice> Notices, RevisedRate? Correction)
{
    public PostedNotice Latest => Notices[^1];

    public RateNotice InForce => Latest.Notice;

    public IReadOnlyList<PostedNotice> Replaced => [.. Notices.SkipLast(1)];
}
