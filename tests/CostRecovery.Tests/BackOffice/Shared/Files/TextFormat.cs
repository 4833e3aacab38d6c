using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

/// <summary>One of the ways in which people and programs save a table as text.</summary>
/// <param name="IsDressed">With titles, a header in words, an extra column, an empty row and a totals row.</param>
internal sealed record TextFormat(
    string Extension,
    Encoding Encoding,
    string Separator,
    string LineEnd,
    Func<Column, string, string> Spell,
    bool IsDressed = false
)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly Encoding Unmarked = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static readonly Patterns UsPatterns = new(
        Date: "M/d/yyyy",
        Month: "MMM-yy",
        Time: "M/d/yyyy h:mm tt",
        Number: "#,0.######",
        Money: "$#,0.00 ;($#,0.00)"
    );
    private static readonly Patterns EuropeanPatterns = new(
        Date: "dd.MM.yyyy",
        Month: "MM.yyyy",
        Time: "dd.MM.yyyy HH:mm",
        Number: "#,0.00####",
        Marks: new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
    );
    private static readonly Patterns NamedMonths = new(
        Date: "d-MMM-yyyy",
        Month: "MMM yyyy",
        Time: "d-MMM-yyyy hh:mm:ss tt",
        Number: "0.00####"
    );
    private static readonly Patterns LongHand = new(
        Date: "MMMM d, yyyy",
        Month: "MMMM yyyy",
        Time: "yyyy/MM/dd H:mm",
        Number: "0.######"
    );

    public static TextFormat Clean { get; } = new(".csv", Unmarked, Separator: ",", LineEnd: "\n", (_, text) => text);

    public static TextFormat UsSpreadsheet { get; } =
        new(".csv", Windows1252, Separator: ",", LineEnd: "\r\n", UsPatterns.Apply, IsDressed: true);

    public static TextFormat European { get; } =
        new(".csv", Encoding.UTF8, Separator: ";", LineEnd: "\r", EuropeanPatterns.Apply, IsDressed: true);

    public static TextFormat UnicodeText { get; } =
        new(".txt", Encoding.Unicode, Separator: "\t", LineEnd: "\r\n", NamedMonths.Apply);

    public static TextFormat HandTyped { get; } = new(".tsv", Unmarked, Separator: " | ", LineEnd: "\n\n", TypeByHand);

    public (string Name, byte[] Content) Save(SampleTable sample)
    {
        var rows = sample.Respelt(Spell);
        var lines = (IsDressed ? Dress(rows) : rows).Select(row => string.Join(Separator, row.Select(Quote)));
        var text = string.Join(LineEnd, lines);
        return (sample.Table.Name + Extension, [.. Encoding.GetPreamble(), .. Encoding.GetBytes(text)]);
    }

    private static List<string[]> Dress(List<string[]> rows)
    {
        var titles = rows[0].Select(name => Invariant.TextInfo.ToTitleCase(name.Replace('_', ' ')));
        var blanks = Enumerable.Repeat("", rows[0].Length);
        return
        [
            ["Monthly report, as of today"],
            [],
            [.. titles, "Remarks"],
            .. rows.Skip(1).Select(row => row.Append("checked").ToArray()),
            [.. blanks, ""],
            ["Total", .. blanks],
        ];
    }

    /// <summary>Codes and choices are in lower case, with stray spaces.</summary>
    private static string TypeByHand(Column column, string text)
    {
        if (column.RefersTo is null && column.Choices.Count == 0)
        {
            return LongHand.Apply(column, text);
        }

        var spaced = " " + text.ToLowerInvariant().Replace('_', ' ').Insert(Math.Min(3, text.Length), " ");
        return spaced.Replace("yes ", "Y", StringComparison.Ordinal).Replace("no ", "FALSE", StringComparison.Ordinal);
    }

    private string Quote(string text) => text.Contains(Separator, StringComparison.Ordinal) ? $"\"{text}\"" : text;

    private sealed record Patterns(
        string Date,
        string Month,
        string Time,
        string Number,
        string? Money = null,
        IFormatProvider? Marks = null
    )
    {
        private const int LocalTimeLength = 16;

        public string Apply(Column column, string text) =>
            column.Kind switch
            {
                _ when column.Name == "hour" => $"HE{text.PadLeft(2, '0')}",
                ValueKind.Money => Figure(text, Money ?? Number),
                ValueKind.Number => Figure(text, Number),
                ValueKind.Date => Moment(text, Date),
                ValueKind.Month => Moment(text, Month),
                ValueKind.Time => Moment(text[..LocalTimeLength], Time) + ZoneName(text[LocalTimeLength..]),
                _ => text,
            };

        private static string Moment(string text, string pattern) =>
            DateTime.Parse(text, Invariant).ToString(pattern, Invariant);

        private static string ZoneName(string offset) =>
            offset switch
            {
                "" => "",
                "-08:00" => " PST",
                _ => " PDT",
            };

        private string Figure(string text, string pattern) =>
            Literals.Number(text).ToString(pattern, Marks ?? Invariant);
    }
}
