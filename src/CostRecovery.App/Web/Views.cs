using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <param name="Options">Null for a field that is typed into.</param>
public sealed record FieldView(
    Column Column,
    string Label,
    string Help,
    string Value,
    IReadOnlyList<string> Mistakes,
    IReadOnlyList<(string Value, string Text)>? Options
)
{
    public bool IsOptional { get; init; } = Column.IsOptional;

    public bool ShowsOptional { get; init; } = true;

    public bool IsFixed { get; init; }

    public string Autocomplete { get; init; } = "off";
}

public sealed record FilesView(
    string Name,
    string Label,
    string Help,
    IReadOnlyList<(string Id, string Name)> Held,
    IReadOnlyList<string> Mistakes
);

/// <summary>A table. Given a listing, it shows that page of it, with headings that sort.</summary>
public sealed record GridView(string Caption, ReportTable Table, Listing? Listing = null)
{
    public static GridView Of<T>(
        string caption,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) => new(caption, ReportTable.Of(caption, rows, columns));
}

/// <summary>A list with its search box, filters and pages.</summary>
/// <param name="Downloads">The path that gives it as a file, if any.</param>
/// <param name="Opening">The day from which it is shown, where the reader did not choose that.</param>
public sealed record ListView(
    string Caption,
    Listing Listing,
    Filters Filters = Filters.None,
    string? Downloads = null,
    LocalDate? Opening = null
);

/// <summary>A figure that stands out, and the address that it opens.</summary>
public sealed record Figure(string Label, string Value, string? Address = null, string? Note = null);

/// <summary>A proposal's buttons.</summary>
/// <param name="Approve">The button's words, or null while it cannot be approved.</param>
public sealed record DecisionView(string Address, string Number, string? Approve, string Help)
{
    public string To(string handler) =>
        $"{Address}{(Address.Contains('?', StringComparison.Ordinal) ? '&' : '?')}handler={handler}";
}

/// <summary>The mends of one kind on a record, and the way to propose one.</summary>
public sealed record MendsView(MendKind Kind, Book Book, string Subject, bool IsOffered = true);
