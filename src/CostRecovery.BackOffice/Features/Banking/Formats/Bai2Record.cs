using System.Globalization;
using System.Text.RegularExpressions;
using CostRecovery.BackOffice.Banking.Formats;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>One BAI2 record with its continuations, read field by field.</summary>
internal sealed partial class Bai2Record(string file, int line, string code, string body)
{
    private readonly List<string> parts = [body];
    private (int Part, int Letter) at;

    public int Line => line;

    public string Code => code;

    /// <summary>How many physical records it is, as the trailers count them.</summary>
    public int Count { get; private set; } = 1;

    public bool HasMore => at.Part < parts.Count;

    /// <summary>Some banks put several records on a line, or break a text over lines without a continuation code.</summary>
    public static List<Bai2Record> Split(string file, string text)
    {
        var (records, lines) = (
            new List<Bai2Record>(),
            text.TrimEnd('\x1a', '\r', '\n').ReplaceLineEndings("\n").Split('\n')
        );
        foreach (var (index, whole) in lines.Index())
        {
            foreach (
                var physical in (lines.Length == 1 ? Unspaced() : Spaced())
                    .Split(whole)
                    .Select(part => part.Trim())
                    .Where(part => part.Length > 0)
            )
            {
                var (code, body) = physical is [>= '0' and <= '9', >= '0' and <= '9', ',', ..]
                    ? (physical[..2], physical[3..])
                    : (null, physical);
                body = body.EndsWith('/') ? body[..^1] : body;
                if (code is not (null or "88"))
                {
                    records.Add(new Bai2Record(file, index + 1, code, body));
                    continue;
                }

                if (records is not [.., var last] || (code is null && last.Code != "16"))
                {
                    throw BankFile.Refusal(
                        file,
                        index + 1,
                        $"{Spelling.Quote(physical)} is no BAI2 record: one begins with two digits and a comma"
                    );
                }

                last.parts.Add(body);
                last.Count += code is null ? 0 : 1;
            }
        }

        return records;
    }

    /// <summary>Blank once the record has ended, since trailing fields may be left out.</summary>
    public string Next()
    {
        if (!HasMore)
        {
            return "";
        }

        var (text, from) = (parts[at.Part], at.Letter);
        var comma = text.IndexOf(',', from);
        at = comma < 0 ? (at.Part + 1, 0) : (at.Part, comma + 1);
        return text[from..(comma < 0 ? text.Length : comma)].Trim();
    }

    public Bai2Record Skip(long fields)
    {
        for (var skipped = 0L; skipped < fields && HasMore; skipped++)
        {
            Next();
        }

        return this;
    }

    /// <summary>The free text that ends a record, commas and all.</summary>
    public string Rest() =>
        BankFile.Tidy(parts.Skip(at.Part).Select((part, index) => index == 0 ? part[at.Letter..] : part));

    public long? Number(string what) =>
        Next() switch
        {
            "" => null,
            var text
                when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                    && number != long.MinValue => number,
            var text => throw Refusal($"{what}, {Spelling.Quote(text)}, is not a whole number of at most 18 digits"),
        };

    public LocalDate Date(string what) =>
        Next() is var text && BankFile.SixDigits.Parse(text) is { Success: true, Value: var date }
            ? date
            : throw Refusal($"{what}, {Spelling.Quote(text)}, is not a date like 011031");

    /// <summary>When funds become available does not bear on the ledger balance.</summary>
    public Bai2Record SkipFundsType() =>
        Next().ToUpperInvariant() switch
        {
            "" or "Z" or "0" or "1" or "2" => this,
            "V" => Skip(2),
            "S" => Skip(3),
            "D" => Skip(2 * Math.Clamp(Number("the count of distributions") ?? 0, 0, int.MaxValue)),
            var type => throw Refusal($"the funds type, {Spelling.Quote(type)}, is not one of 0, 1, 2, S, V, D and Z"),
        };

    public BadInputException Refusal(string cause) => BankFile.Refusal(file, line, cause);

    [GeneratedRegex(@"(?<=/)\s+(?=(?:0[23]|49|88|9[89]),|16,\d{3},)")]
    private static partial Regex Spaced();

    [GeneratedRegex(@"(?<=/)\s*(?=(?:0[23]|49|88|9[89]),|16,\d{3},)")]
    private static partial Regex Unspaced();
}
