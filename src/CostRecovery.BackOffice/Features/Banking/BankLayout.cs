using CostRecovery.BackOffice.Features.Banking.Formats;

namespace CostRecovery.BackOffice.Banking;

/// <summary>Those of the importer's options that bear on a bank's download.</summary>
public static class BankLayout
{
    private static readonly string[] Names =
    [
        "sheet",
        "map",
        "with",
        "ignore",
        "where",
        "translate",
        "unit",
        "hidden",
        "hidden_columns",
        "last_line",
        "skip_blank",
        "dates",
        "decimal",
        "encoding",
        "separator",
    ];

    public static Column<Book?> ForBook { get; } =
        Columns.Optional("book", Values.Choice<Book>, "Whose account a download is of, if it does not say");

    public static IReadOnlyList<Column> Fields { get; } = [.. Layout.Fields.Where(each => Names.Contains(each.Name))];

    /// <summary>The columns that --map and --with can name.</summary>
    public static IReadOnlyList<Column> ColumnsOfDownload => DownloadColumns.Instance.Columns;

    /// <summary>The book is one more value for every row, and so is saved with a profile.</summary>
    public static Layout For(Book? book, Layout layout) =>
        book is { } named
            ? new Layout(new Dictionary<string, string> { ["with"] = $"{ForBook.Name}={named.Code()}" }).Over(layout)
            : layout;
}
