namespace CostRecovery.Tests.Simulation;

/// <param name="MatchByHand">
/// How the clerk accounts for it, given its number. Without this the product must propose its match.
/// </param>
internal sealed record BankLine(LocalDate Date, long Cents, string Text, Action<string>? MatchByHand = null);

/// <summary>One book's account as the bank sees it, in cents.</summary>
internal sealed class BankModel(LocalDate start, long opening)
{
    public LocalDate Start => start;

    public List<BankLine> Lines { get; } = [];

    public long Balance => Before(LocalDate.MaxIsoValue);

    public long Before(LocalDate day) => opening + Lines.Where(line => line.Date < day).Sum(line => line.Cents);

    /// <summary>Each entry's reference begins with the place of its line, as #3.</summary>
    public CamtEntry[] Entries(LocalDate first, LocalDate last) =>
        [
            .. from each in Lines.Index()
            let line = each.Item
            where line.Date >= first && line.Date <= last
            select new CamtEntry(line.Date.Iso(), line.Cents / 100m, $"#{each.Index} {line.Text}"),
        ];

    public BankLine LineOf(string reference) => Lines[(int)Number(Words(reference)[0].TrimStart('#'))];
}
