using CostRecovery.App.Web;
using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.App.Pages.Bank;

/// <summary>Bank entries, each beside what it is proposed to be.</summary>
internal sealed record PairsView(IReadOnlyList<EntryToMatch> All, Actor Reader)
{
    public const int MostShown = 300;

    public IEnumerable<EntryToMatch> Shown => All.Take(MostShown);

    public bool CanMatch => Reader.Is(Roles.Clerk);

    public static string AddressOf(EntryToMatch pair) => Links.To(new BankEntryTopic(pair.Entry.Number));

    /// <summary>It carries the proposal that the clerk saw, so that no other is confirmed.</summary>
    public static string FormValue(EntryToMatch pair) => $"{pair.Entry.Number} {pair.Standing.Proposal}";

    public static RecordLine BankLine(EntryToMatch pair)
    {
        var entry = pair.Entry;
        var named = string.Join(" and ", pair.Named.Select(sc => sc.Name));
        var direction = entry.Amount > Money.Zero ? "Received" : "Paid out";
        var preposition = entry.Amount > Money.Zero ? "from" : "to";
        var title = named.Length > 0 ? $"{direction} {preposition} {named}" : direction;
        var interim = pair.Standing.IsInterim ? "Interim" : null;
        return new RecordLine(title, entry.Text)
        {
            Note = string.Join(" · ", new[] { entry.Book.Label(), entry.Number, interim }.OfType<string>()),
            Address = AddressOf(pair),
            Amount = Money.Abs(entry.Amount),
            Date = entry.Date,
        };
    }

    public RecordLine LineOf(MatchChoice part) => RecordLine.Of(part) with { Address = Links.To(part.Topic, Reader) };
}
