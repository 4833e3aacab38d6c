namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>A layout as single choices, each of which a form can post as one value.</summary>
public static class LayoutEntries
{
    /// <summary>Begins the name of each list and tick box whose value is a choice.</summary>
    public const string PickPrefix = "pick-";

    /// <summary>Begins the name of the box for a value that no list could hold, such as a date.</summary>
    public const string TypedPrefix = "typed-";

    /// <summary>Begins a pick that takes such a value, where <see cref="Gap"/> is.</summary>
    internal const string NeedsTyping = "typed:";

    internal const string Gap = "{}";

    private const int LongestListed = 200;

    /// <summary>What decides which header the other choices are about.</summary>
    private static readonly string[] BasisOptions = ["as", "sheet", "separator"];

    public static string Posted(this Remedy choice) => $"{choice.Option}={choice.Value}";

    public static Remedy FromPosted(string posted)
    {
        var parts = posted.Split('=', 2);
        return new Remedy(parts[0], parts.ElementAtOrDefault(1) ?? "");
    }

    public static Layout With(this Layout layout, params IEnumerable<Remedy> choices)
    {
        static string TextOf(IGrouping<string, Remedy> option) =>
            option.First().IsSwitch ? "yes" : string.Join('\n', option.Select(choice => choice.Value).Distinct());

        return new Layout(choices.GroupBy(choice => choice.Option).ToDictionary(option => option.Key, TextOf)).Over(
            layout
        );
    }

    public static bool Has(this Layout layout, Remedy choice) =>
        layout.Choices().Any(own => own.Option == choice.Option && FileSample.IsAlike(own.Value, choice.Value));

    /// <summary>The reader would give the header to the first column, and say that the second's is missing.</summary>
    public static void RequireDistinctSources(this Layout layout)
    {
        var shared = layout.Map.GroupBy(each => each.Value, each => each.Key).FirstOrDefault(same => same.Count() > 1);
        if (shared is not null)
        {
            throw new RefusedException(
                $"{Spelling.Quote(shared.Key)} is chosen for {Sentence.List([.. shared])}, and can give only one."
            );
        }
    }

    public static Layout Basis(this Layout layout) =>
        new(layout.Texts.Where(text => BasisOptions.Contains(text.Key)).ToDictionary());

    /// <summary>The layout that a form's lists make.</summary>
    public static Layout Picked(IReadOnlyDictionary<string, string> form)
    {
        var picks = form.Where(field => field.Key.StartsWith(PickPrefix, StringComparison.Ordinal));
        var choices = picks.Select(pick => FromPosted(Completed(pick.Key, pick.Value, form))).ToList();
        var mapped = choices.Where(choice => choice.Option == "map").Select(choice => choice.Value.Split('=', 2)[^1]);
        var needless = mapped.Select(title => new Remedy("ignore", title));
        return Layout.Plain.With(choices.Except(needless).Where(choice => !MapsToItself(choice)));
    }

    internal static IEnumerable<Remedy> Choices(this Layout layout) =>
        from text in layout.Texts
        from line in text.Value.ReplaceLineEndings("\n").Split('\n')
        where line.Length > 0 && !(line == "no" && new Remedy(text.Key).IsSwitch)
        select new Remedy(text.Key, line);

    internal static bool FitsOnALine(string value) => value.Length <= LongestListed && !value.Any(char.IsControl);

    /// <summary>Without a value the pick is left out, and the refusal then names the column that lacks one.</summary>
    private static string Completed(string name, string pick, IReadOnlyDictionary<string, string> form)
    {
        if (!pick.StartsWith(NeedsTyping, StringComparison.Ordinal))
        {
            return pick;
        }

        var typed = form.GetValueOrDefault(TypedPrefix + name[PickPrefix.Length..], "").Trim();
        return typed.Length == 0 ? "" : pick[NeedsTyping.Length..].Replace(Gap, typed, StringComparison.Ordinal);
    }

    /// <summary>A header that has its column's very name is read without being told.</summary>
    private static bool MapsToItself(Remedy choice) =>
        choice.Option == "map" && choice.Value.Split('=', 2) is [var column, var title] && column == title;
}
