namespace CostRecovery.Data;

/// <summary>How far a user has read the news, and whether it is mailed.</summary>
/// <param name="MailedThrough">The next daily summary has what was recorded after this.</param>
public sealed record NewsReader(string User, Instant ReadThrough, bool WantsSummary, Instant MailedThrough);
