using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using CostRecovery.BackOffice.Banking.Formats;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>
/// ISO 20022 camt.053, in any version. Only booked entries count, each on the day that the bank wrote for its booking.
/// </summary>
internal sealed class Camt053Reader(InputFile file)
{
    private const decimal Largest = 1e18m;

    // Interest, charges, commission and fees, as the bank transaction code's sub-family names them.
    private static readonly string[] InterestCodes = ["INTR", "CHRG", "COMM", "FEES"];
    private static readonly string[] TextFields =
    [
        "EndToEndId",
        "InstrId",
        "PmtInfId",
        "Ustrd",
        "Ref",
        "Nb",
        "AddtlRmtInf",
        "AddtlInf",
        "AddtlTxInf",
        "AddtlNtryInf",
    ];

    private readonly List<Problem> flaws = [];

    public BankFile Read()
    {
        var root = Load();
        List<ReadStatement> statements = [.. All(root, "BkToCstmrStmt/Stmt").Select(Statement)];
        if (statements.Count == 0)
        {
            throw Refusal(root, "this XML holds no camt.053 statement (BkToCstmrStmt)");
        }

        return new BankFile(statements, flaws);
    }

    private XElement Load()
    {
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit };
            using var xml = XmlReader.Create(new StringReader(file.Text().TrimStart()), settings);
            return XDocument.Load(xml, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException error)
        {
            var cause = $"the XML is cut short or broken: {BankFile.Tidy(error.Message).TrimEnd('.')}";
            throw BankFile.Refusal(file.Name, Math.Max(1, error.LineNumber), cause);
        }
    }

    private static IEnumerable<XElement> All(XElement parent, string path)
    {
        IEnumerable<XElement> found = [parent];
        foreach (var name in path.Split('/'))
        {
            found = found.Elements(parent.Name.Namespace + name);
        }

        return found;
    }

    /// <summary>The first of these paths that holds a text.</summary>
    private static string? Text(XElement parent, params string[] paths) =>
        paths
            .SelectMany(path => All(parent, path))
            .Where(element => !element.HasElements)
            .Select(element => BankFile.Tidy(element.Value))
            .FirstOrDefault(text => text.Length > 0);

    private static int LineOf(XElement element) => ((IXmlLineInfo)element).LineNumber;

    private static XElement? Balance(XElement statement, string code) =>
        All(statement, "Bal").FirstOrDefault(balance => Text(balance, "Tp/CdOrPrtry/Cd") == code);

    private static bool IsBooked(XElement entry) => Text(entry, "Sts", "Sts/Cd") is null or "BOOK";

    private ReadStatement Statement(XElement statement)
    {
        var account = Text(statement, "Acct/Id/IBAN", "Acct/Id/Othr/Id")
            ?? throw Refusal(statement, "the statement names no account");
        var opening = Balance(statement, "OPBD") ?? Balance(statement, "PRCD");
        var closing = Balance(statement, "CLBD");
        var entries = All(statement, "Ntry").Where(IsBooked).Select(Entry).ToList();
        var currency = Text(statement, "Acct/Ccy") ?? CurrencyOf(opening ?? closing, entries);
        CheckSummary(statement, entries);

        var (since, first, last) = Period(statement, opening, closing, entries);
        var openingAmount = BalanceIn(currency, opening);
        var closingAmount = BalanceIn(currency, closing);
        return new ReadStatement(
            LineOf(statement),
            account,
            currency,
            since,
            first,
            last,
            openingAmount,
            closingAmount,
            entries
        );
    }

    private string CurrencyOf(XElement? balance, List<ReadEntry> entries) =>
        balance is null ? entries.FirstOrDefault()?.Currency ?? "" : Amount(balance).Currency;

    private decimal? BalanceIn(string currency, XElement? balance)
    {
        if (balance is null)
        {
            return null;
        }

        var amount = Amount(balance);
        if (amount.Currency != currency)
        {
            Flaw(balance, $"this balance is in {amount.Currency}, and its account in {currency}");
            return null;
        }

        return amount.Value;
    }

    /// <summary>The days are as in <see cref="BankStatement"/>.</summary>
    private (LocalDate Since, LocalDate First, LocalDate Last) Period(
        XElement statement,
        XElement? opening,
        XElement? closing,
        List<ReadEntry> entries
    )
    {
        var entryDays = entries.ConvertAll(entry => (LocalDate?)entry.Date);
        LocalDate?[] statedEnds = [Day(closing, "Dt/Dt", "Dt/DtTm"), Day(statement, "FrToDt/ToDtTm")];
        var end = statedEnds.Max();
        var last = entryDays.Append(end).Max()
            ?? throw Refusal(statement, "the statement has no closing balance, period or entry to date it by");

        var start = Day(statement, "FrToDt/FrDtTm") ?? Day(opening, "Dt/Dt", "Dt/DtTm");
        foreach (var entry in entries.Where(entry => entry.Date < start || entry.Date > end))
        {
            var cause = $"the entry is dated {entry.Date.Iso()}, which is outside its statement";
            flaws.Add(BankFile.Flaw(file.Name, entry.Line, cause));
        }

        // Only a period that begins at midnight is sure to cover its first day.
        var startText = Text(statement, "FrToDt/FrDtTm") ?? "";
        var firstWholeDay = startText.Contains("T00:00:00", StringComparison.Ordinal) ? start : start?.PlusDays(1);
        var first = entryDays.Append(firstWholeDay).Append(last).Min()!.Value;
        return (LocalDate.Min(start ?? first, first), first, last);
    }

    private ReadEntry Entry(XElement entry)
    {
        var (amount, currency) = Amount(entry);
        var reference = Text(
            entry,
            "AcctSvcrRef",
            "NtryDtls/TxDtls/Refs/AcctSvcrRef",
            "NtryRef",
            "NtryDtls/TxDtls/Refs/EndToEndId"
        ) ?? "";
        var day = Day(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
            ?? throw Refusal(entry, "the entry has no date");
        var text = BankFile.Tidy(TextsOf(entry, amount).Except([reference, "NOTPROVIDED"]));
        var isInterest = InterestCodes.Contains(Text(entry, "BkTxCd/Domn/Fmly/SubFmlyCd"));
        return new ReadEntry(LineOf(entry), day, amount, currency, reference, text, isInterest);
    }

    /// <summary>Its references and remarks, and then the other party's name.</summary>
    private static IEnumerable<string?> TextsOf(XElement entry, decimal amount)
    {
        var party = amount < 0 ? "NtryDtls/TxDtls/RltdPties/Cdtr" : "NtryDtls/TxDtls/RltdPties/Dbtr";
        var name = Text(entry, $"{party}/Nm", $"{party}/Pty/Nm");
        var fields = entry
            .Descendants()
            .Where(field => !field.HasElements && TextFields.Contains(field.Name.LocalName));
        return fields.Select(field => field.Value.Trim()).Append(name);
    }

    private void CheckSummary(XElement statement, List<ReadEntry> entries)
    {
        CheckTotals(statement, "TtlNtries", entries);
        CheckTotals(statement, "TtlCdtNtries", entries.FindAll(entry => entry.Amount >= 0));
        CheckTotals(statement, "TtlDbtNtries", entries.FindAll(entry => entry.Amount < 0));
    }

    private void CheckTotals(XElement statement, string group, List<ReadEntry> entries)
    {
        void Check(string field, decimal found)
        {
            var stated = All(statement, $"TxsSummry/{group}/{field}").FirstOrDefault();
            if (stated is not null && Number(stated) != found)
            {
                var cause =
                    $"the summary's {group} gives {field} as {Number(stated)}, but the booked entries give {found}";
                Flaw(stated, cause);
            }
        }

        Check("NbOfNtries", entries.Count);
        Check("Sum", entries.Sum(entry => Math.Abs(entry.Amount)));
    }

    private (decimal Value, string Currency) Amount(XElement parent)
    {
        var amount = All(parent, "Amt").FirstOrDefault()
            ?? throw Refusal(parent, $"this {parent.Name.LocalName} has no amount");
        var sign = Text(parent, "CdtDbtInd") switch
        {
            "CRDT" => 1,
            "DBIT" => -1,
            _ => throw Refusal(parent, $"this {parent.Name.LocalName} is marked neither CRDT nor DBIT"),
        };
        var size = WithTwoDecimals(Number(amount));
        return (sign * size, BankFile.Tidy(amount.Attribute("Ccy")?.Value));
    }

    /// <summary>5 and 5.000 are shown as 5.00. A fraction of a cent stays.</summary>
    private static decimal WithTwoDecimals(decimal size)
    {
        var rounded = decimal.Round(size, 2);
        return rounded == size ? rounded + 0.00m : size;
    }

    private decimal Number(XElement field)
    {
        var text = field.HasElements ? "" : field.Value.Trim();
        var isNumber = decimal.TryParse(
            text,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (!isNumber || number >= Largest)
        {
            throw Refusal(field, $"{field.Name.LocalName} is not a plain number of at most 18 digits");
        }

        return number;
    }

    private LocalDate? Day(XElement? parent, params string[] paths)
    {
        if (parent is null || Text(parent, paths) is not { } text)
        {
            return null;
        }

        var parsed = LocalDatePattern.Iso.Parse(text[..Math.Min(10, text.Length)]);
        if (!parsed.Success || parsed.Value.Year is < Values.FirstYear or > Values.LastYear)
        {
            throw Refusal(parent, $"{Spelling.Quote(text)} is not a date from {Values.FirstYear} to {Values.LastYear}");
        }

        return parsed.Value;
    }

    private void Flaw(XElement element, string cause) => flaws.Add(BankFile.Flaw(file.Name, LineOf(element), cause));

    private BadInputException Refusal(XElement element, string cause) =>
        BankFile.Refusal(file.Name, LineOf(element), cause);
}
