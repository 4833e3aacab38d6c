using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using CostRecovery.BackOffice.Banking.Formats;
using Microsoft.EntityFrameworkCore;
using NodaTime.Text;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>ISO 20022 camt.053, in any version. Only booked entries count, each on the day that the bank wrote for its booking.</summary>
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
        XElement root;
        try
        {
            using var xml = XmlReader.Create(
                new StringReader(file.Text().TrimStart()),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit }
            );
            root = XDocument.Load(xml, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException error)
        {
            throw BankFile.Refusal(
                file.Name,
                Math.Max(1, error.LineNumber),
                $"the XML is cut short or broken: {BankFile.Tidy(error.Message).TrimEnd('.')}"
            );
        }

        List<ReadStatement> statements = [.. All(root, "BkToCstmrStmt/Stmt").Select(Statement)];
        return statements.Count > 0
            ? new BankFile(statements, flaws)
            : throw Refusal(root, "this XML holds no camt.053 statement (BkToCstmrStmt)");
    }

    private static IEnumerable<XElement> All(XElement parent, string path) =>
        path.Split('/')
            .Aggregate<string, IEnumerable<XElement>>([parent], (found, name) =>
                found.Elements(parent.Name.Namespace + name)
            );

    /// <summary>The first of these paths that holds a text.</summary>
    private static string? Text(XElement parent, params string[] paths) =>
        paths
            .SelectMany(path => All(parent, path))
            .Where(element => !element.HasElements)
            .Select(element => BankFile.Tidy(element.Value))
            .FirstOrDefault(text => text.Length > 0);

    private static int LineOf(XElement element) => ((IXmlLineInfo)element).LineNumber;

    private ReadStatement Statement(XElement statement)
    {
        XElement? Balance(params string[] codes) =>
            codes
                .SelectMany(code => All(statement, "Bal").Where(balance => Text(balance, "Tp/CdOrPrtry/Cd") == code))
                .FirstOrDefault();

        var account = Text(statement, "Acct/Id/IBAN", "Acct/Id/Othr/Id")
            ?? throw Refusal(statement, "the statement names no account");
        var (opening, closing) = (Balance("OPBD", "PRCD"), Balance("CLBD"));
        var entries = All(statement, "Ntry")
            .Where(entry => Text(entry, "Sts", "Sts/Cd") is null or "BOOK")
            .Select(Entry)
            .ToList();
        var currency = Text(statement, "Acct/Ccy")
            ?? ((opening ?? closing) is { } either ? Amount(either).Currency : entries.FirstOrDefault()?.Currency)
            ?? "";
        decimal? Booked(XElement? balance)
        {
            if (balance is not null && Amount(balance).Currency is var other && other != currency)
            {
                Flaw(balance, $"this balance is in {other}, and its account in {currency}");
                return null;
            }

            return balance is null ? null : Amount(balance).Value;
        }

        CheckSummary(statement, entries);
        var days = entries.Select(entry => (LocalDate?)entry.Date).ToList();
        var end = new[] { Day(closing, "Dt/Dt", "Dt/DtTm"), Day(statement, "FrToDt/ToDtTm") }.Max();
        var last = days.Append(end).Max()
            ?? throw Refusal(statement, "the statement has no closing balance, period or entry to date it by");

        // Only a period that begins at midnight is sure to cover its first day.
        var from = Day(statement, "FrToDt/FrDtTm");
        var since = from ?? Day(opening, "Dt/Dt", "Dt/DtTm");
        var sure =
            Text(statement, "FrToDt/FrDtTm")?.Contains("T00:00:00", StringComparison.Ordinal) == true
                ? from
                : since?.PlusDays(1);
        flaws.AddRange(
            entries
                .Where(entry => entry.Date < since || entry.Date > end)
                .Select(entry =>
                    BankFile.Flaw(
                        file.Name,
                        entry.Line,
                        $"the entry is dated {entry.Date.Iso()}, which is outside its statement"
                    )
                )
        );
        var first = days.Append(sure).Append(last).Min()!.Value;
        return new ReadStatement(
            LineOf(statement),
            account,
            currency,
            LocalDate.Min(since ?? first, first),
            first,
            last,
            Booked(opening),
            Booked(closing),
            entries
        );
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
        var party = amount < 0 ? "Cdtr" : "Dbtr";
        var texts = entry
            .Descendants()
            .Where(field => !field.HasElements && TextFields.Contains(field.Name.LocalName))
            .Select(field => field.Value.Trim())
            .Append(Text(entry, $"NtryDtls/TxDtls/RltdPties/{party}/Nm", $"NtryDtls/TxDtls/RltdPties/{party}/Pty/Nm"));
        return new ReadEntry(
            LineOf(entry),
            Day(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")
                ?? throw Refusal(entry, "the entry has no date"),
            amount,
            currency,
            reference,
            BankFile.Tidy(texts.Except([reference, "NOTPROVIDED"])),
            InterestCodes.Contains(Text(entry, "BkTxCd/Domn/Fmly/SubFmlyCd"))
        );
    }

    private void CheckSummary(XElement statement, List<ReadEntry> entries)
    {
        foreach (
            var (name, counted) in new[]
            {
                ("TtlNtries", entries),
                ("TtlCdtNtries", entries.FindAll(entry => entry.Amount >= 0)),
                ("TtlDbtNtries", entries.FindAll(entry => entry.Amount < 0)),
            }
        )
        {
            foreach (
                var (field, found) in new[]
                {
                    ("NbOfNtries", counted.Count),
                    ("Sum", counted.Sum(entry => Math.Abs(entry.Amount))),
                }
            )
            {
                if (
                    All(statement, $"TxsSummry/{name}/{field}").FirstOrDefault() is { } stated
                    && Number(stated) != found
                )
                {
                    Flaw(
                        stated,
                        $"the summary's {name} gives {field} as {Number(stated)}, but the booked entries give {found}"
                    );
                }
            }
        }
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
        var size = Number(amount);
        return (
            sign * (decimal.Round(size, 2) == size ? decimal.Round(size, 2) + 0.00m : size),
            BankFile.Tidy(amount.Attribute("Ccy")?.Value)
        );
    }

    private decimal Number(XElement field) =>
        !field.HasElements
        && decimal.TryParse(
            field.Value.Trim(),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
        && number < Largest
            ? number
            : throw Refusal(field, $"{field.Name.LocalName} is not a plain number of at most 18 digits");

    private LocalDate? Day(XElement? parent, params string[] paths) =>
        parent is null || Text(parent, paths) is not { } text ? null
        : LocalDatePattern.Iso.Parse(text[..Math.Min(10, text.Length)])
            is { Success: true, Value: { Year: >= Values.FirstYear and <= Values.LastYear } day }
            ? day
        : throw Refusal(parent, $"{Spelling.Quote(text)} is not a date from {Values.FirstYear} to {Values.LastYear}");

    private void Flaw(XElement element, string cause) => flaws.Add(BankFile.Flaw(file.Name, LineOf(element), cause));

    private BadInputException Refusal(XElement element, string cause) =>
        BankFile.Refusal(file.Name, LineOf(element), cause);
}
