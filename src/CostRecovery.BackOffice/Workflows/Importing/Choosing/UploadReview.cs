namespace CostRecovery.BackOffice.Workflows.Importing;

public sealed record SuggestedProfile(string Name, Layout Layout);

/// <summary>What is known of an upload before it is imported, and the lists that say how to read it.</summary>
public sealed class UploadReview
{
    private readonly Lazy<SampleReading> reading;
    private readonly Func<SampleReading, LayoutLister> lister;

    internal UploadReview(Func<SampleReading> read, Func<SampleReading, LayoutLister> lister)
    {
        reading = new Lazy<SampleReading>(read);
        this.lister = lister;
    }

    public required string File { get; init; }

    /// <summary>How many files a layout would hold for.</summary>
    public required int Files { get; init; }

    /// <summary>Its table is known, and its header has what that table needs.</summary>
    public required bool HasKnownHeader { get; init; }

    /// <summary>Those that were saved from a file with this header, the newest first.</summary>
    public required IReadOnlyList<SuggestedProfile> Profiles { get; init; }

    public bool HasUnknownCodes => UnlessUnreadable(() => Reading.Columns.Find(HasUnknown)) is not null;

    private SampleReading Reading => reading.Value;

    /// <summary>With the layout's own choices made.</summary>
    public LayoutPicks? Lists() => UnlessUnreadable(() => lister(Reading).Lists());

    /// <summary>With a guess wherever the layout has no choice.</summary>
    public LayoutPicks? GuessedLists() => UnlessUnreadable(() => lister(LayoutGuess.Complete(Reading)).Lists());

    /// <summary>The layout, with all left out that has a code in this column which is not ours.</summary>
    public Layout WithoutUnknownCodes(IEnumerable<string> columns)
    {
        var asked = Reading.Columns.Where(column => columns.Contains(column.Name));
        return asked.Aggregate(Reading, (sofar, column) => sofar.WithoutUnknownCodes(column)).Layout;
    }

    /// <summary>Null if the file cannot be read. The import's own refusal says why.</summary>
    internal static T? UnlessUnreadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    private bool HasUnknown(Column column) => Reading.UnknownCodes(column).Count > 0;
}
