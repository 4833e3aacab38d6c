namespace CostRecovery.Core.Banking;

/// <summary>
/// The ids that a bank's text quotes. Banks drop hyphens, change case and break lines, so "em inv 000 004" quotes
/// EM-INV-000004, while "R-12" does not quote R-1.
/// </summary>
internal sealed class Quotes
{
    private const int MostWords = 6;

    private readonly HashSet<string> runs = [];

    public Quotes(string text)
    {
        var words = Words(text);
        for (var first = 0; first < words.Length; first++)
        {
            for (var count = 1; count <= Math.Min(MostWords, words.Length - first); count++)
            {
                runs.Add(string.Concat(words.AsSpan(first, count)));
            }
        }
    }

    public bool Has(string id) => runs.Contains(string.Concat(Words(id)));

    private static string[] Words(string text)
    {
        var letters = text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToUpperInvariant(letter) : ' ');
        return string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
