namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>An entry of a list.</summary>
/// <param name="Value">What it posts, for <see cref="LayoutEntries.Picked"/> to read.</param>
public sealed record Pick(string Value, string Text)
{
    public string Group { get; init; } = "";

    /// <summary>Its text is one of our codes, for a page to put into words.</summary>
    public bool IsCode { get; init; }

    public bool NeedsTyping => Value.StartsWith(LayoutEntries.NeedsTyping, StringComparison.Ordinal);
}

/// <param name="Chosen">The value of one of its picks.</param>
public sealed record PickList(string Name, string Label, IReadOnlyList<Pick> Picks, string Chosen)
{
    public string Help { get; init; } = "";

    /// <summary>The value that goes with the pick that needs one.</summary>
    public string Typed { get; init; } = "";

    public string TypedLabel { get; init; } = "Value";
}

public sealed record Tick(string Name, string Value, string Text, bool IsTicked, int? Rows = null);

public sealed record TickList(string Label, IReadOnlyList<Tick> Ticks)
{
    public IReadOnlyList<Tick> Ticked => [.. Ticks.Where(tick => tick.IsTicked)];

    public string Examples =>
        string.Join(", ", Ticks.Take(3).Select(tick => tick.Text)) + (Ticks.Count > 3 ? ", …" : "");
}

/// <summary>Where one of our columns comes from, and in which unit.</summary>
public sealed record ColumnPicks(Column Column, PickList Source, PickList? Unit);

/// <summary>A list for each of the file's codes in a column.</summary>
public sealed record CodePicks(Column Column, bool AreHeaders, IReadOnlyList<PickList> Codes);

/// <param name="ReadAs">The name of our column, if it is read.</param>
public sealed record ShownColumn(string Title, string? ReadAs, IReadOnlyList<string> FirstValues);

/// <summary>A file's first rows, and every choice about how to read it, as lists.</summary>
public sealed record LayoutPicks(string File, int Rows, IReadOnlyList<ShownColumn> Shown, Layout Layout)
{
    /// <summary>The table and the sheet. The other lists depend on them.</summary>
    public IReadOnlyList<PickList> Basis { get; init; } = [];

    public IReadOnlyList<ColumnPicks> Columns { get; init; } = [];

    /// <summary>The timestamp and how to read it. Empty if the file has none.</summary>
    public IReadOnlyList<PickList> Times { get; init; } = [];

    /// <summary>For each column of few values, those of the rows to keep.</summary>
    public IReadOnlyList<TickList> Filters { get; init; } = [];

    public IReadOnlyList<CodePicks> Codes { get; init; } = [];

    public IReadOnlyList<PickList> Settings { get; init; } = [];

    /// <summary>The columns to leave unread, and a profile's choices that this file gives no list for.</summary>
    public IReadOnlyList<TickList> Others { get; init; } = [];
}
