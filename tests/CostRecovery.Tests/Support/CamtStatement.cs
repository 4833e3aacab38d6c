using System.Globalization;

namespace CostRecovery.Tests.Support;

/// <param name="Text">A text that begins with # is the bank's reference too.</param>
internal sealed record CamtEntry(string Date, decimal Amount, string Text = "");

/// <summary>A camt.053 statement of whole days.</summary>
internal sealed record CamtStatement(string First, string Last, decimal Opening, Book Book = Book.Emissions)
{
    public string ToXml(IReadOnlyList<CamtEntry> entries)
    {
        var account = $"<Acct><Id><Othr><Id>{TestBank.AccountOf(Book)}</Id></Othr></Id></Acct>";
        var closing = Opening + entries.Sum(entry => entry.Amount);
        return $"""
            <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>
            <Stmt><FrToDt><FrDtTm>{First}T00:00:00</FrDtTm></FrToDt>{account}
            {BalanceXml("OPBD", Opening, First)}{BalanceXml("CLBD", closing, Last)}
            {string.Join('\n', entries.Select(EntryXml))}
            </Stmt></BkToCstmrStmt></Document>
            """;
    }

    private static string AmountXml(decimal amount)
    {
        var size = Math.Abs(amount).ToString("0.00", CultureInfo.InvariantCulture);
        var side = amount < 0 ? "DBIT" : "CRDT";
        return $"""<Amt Ccy="USD">{size}</Amt><CdtDbtInd>{side}</CdtDbtInd>""";
    }

    private static string BalanceXml(string code, decimal amount, string day) =>
        $"<Bal><Tp><CdOrPrtry><Cd>{code}</Cd></CdOrPrtry></Tp>{AmountXml(amount)}<Dt><Dt>{day}</Dt></Dt></Bal>";

    private static string EntryXml(CamtEntry entry)
    {
        var reference = entry.Text.StartsWith('#') ? entry.Text : "";
        return $"<Ntry>{AmountXml(entry.Amount)}<BookgDt><Dt>{entry.Date}</Dt></BookgDt>"
            + $"<AcctSvcrRef>{reference}</AcctSvcrRef><AddtlNtryInf>{entry.Text}</AddtlNtryInf></Ntry>";
    }
}
