namespace CostRecovery.BackOffice.Mending;

/// <summary>A correcting entry as someone asks for it.</summary>
public sealed record MendRequest(MendKind Kind, string Subject, string Reason, Book? Book = null, Money? Amount = null)
{
    /// <summary>The right rate, where the entry corrects one and it is given.</summary>
    public Rate? Rate { get; init; }

    /// <summary>For a subject that is no id, such as a month.</summary>
    internal T SubjectAs<T>(Func<string, T> parse)
    {
        try
        {
            return parse(Subject);
        }
        catch (FormatException error)
        {
            throw new RefusedException($"{Spelling.Quote(Subject)} {error.Message}.");
        }
    }
}
