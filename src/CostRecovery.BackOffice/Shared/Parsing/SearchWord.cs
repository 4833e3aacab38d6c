namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>One word of what someone searches for, in capitals and without accents.</summary>
/// <param name="Amount">The word as an amount without its sign, if it is one.</param>
internal sealed record SearchWord(string Typed, string Text, Money? Amount)
{
    private const int MostWords = 8;
    private const int LongestWord = 80;

    public static List<SearchWord> In(string? query)
    {
        var printable = string.Concat((query ?? "").Select(letter => IsPrintable(letter) ? letter : ' '));
        var words = printable.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Take(MostWords);
        return [.. words.Select(word => Of(word[..Math.Min(word.Length, LongestWord)]))];
    }

    /// <summary>Whole dollars stand for any amount that begins with them.</summary>
    public Money? HighestAmount => Typed.Contains('.', StringComparison.Ordinal) ? Amount : Amount + new Money(99);

    public bool IsIn(string? text) => text is not null && Fold(text).Contains(Text, StringComparison.Ordinal);

    /// <summary>A half of a surrogate pair or a noncharacter cannot be normalized, and a NUL is not stored.</summary>
    private static bool IsPrintable(char letter) =>
        !char.IsControl(letter) && !char.IsSurrogate(letter) && letter < '\uFFFE';

    private static SearchWord Of(string word) => new(word, Fold(word), AmountOf(word));

    private static string Fold(string text) =>
        string.Concat(text.Where(IsPrintable)).WithoutAccents().ToUpperInvariant();

    private static Money? AmountOf(string word)
    {
        if (!NumberText.IsNumber(word))
        {
            return null;
        }

        try
        {
            return Money.Abs(Values.Amount(NumberText.Plain(word, DecimalMark.Point)));
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
