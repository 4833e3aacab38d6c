using System.Text;

namespace CostRecovery.BackOffice.Exceptions;

/// <summary>
/// A step with its exceptions of one status: what a person deals with at once. The books bill on the same demand, so a
/// month's billing is one step for them all.
/// </summary>
/// <param name="Subject">Its month, or its claim's or receipt's id.</param>
public sealed record QuestionedStep(ExceptionStep Step, string Subject, IReadOnlyList<ExceptionStanding> Exceptions)
{
    private const int MostInNotes = 20;

    public ExceptionStatus Status => Exceptions[0].Status;

    public bool IsHeld => Exceptions[0].IsHeld;

    public IReadOnlyList<Book> Books => [.. Exceptions.Select(each => each.Item.Book).Distinct().Order()];

    public LocalDate? Due => Exceptions.Min(each => each.Due);

    public LocalDate? Deadline => Exceptions[0].Deadline;

    /// <summary>The same for as long as the step is to do, whichever of its exceptions come and go.</summary>
    public string Name => Step == ExceptionStep.Billing ? $"billing for {Subject}" : Title;

    /// <summary>Such as "emissions and startup billing for 2001-10".</summary>
    public string Title
    {
        get
        {
            var books = string.Join(" and ", Books.Select(book => book.Code()));
            return Step switch
            {
                ExceptionStep.Verification => $"verification of {books} claim {Subject}",
                ExceptionStep.Receipt => $"{books} receipt {Subject}",
                _ => $"{books} {Step.Code()} for {Subject}",
            };
        }
    }

    /// <summary>The title as a page has it, such as "emissions and start-up billing for October 2001".</summary>
    public string Caption
    {
        get
        {
            var books = Sentence.List([.. Books.Select(book => book == Book.Startup ? "start-up" : book.Code())]);
            var month = Exceptions[0].Item.Month.InWords();
            return Step switch
            {
                ExceptionStep.Verification => $"verification of {books} claim {Subject}",
                ExceptionStep.Receipt => $"{books} receipt {Subject}",
                ExceptionStep.RateNotice => $"{books} rate for {month}",
                _ => $"{books} billing for {month}",
            };
        }
    }

    /// <summary>Each finding once, though several books share it.</summary>
    public IReadOnlyList<ExceptionItem> Findings =>
        [.. Exceptions.Select(each => each.Item).DistinctBy(item => (item.Code, item.Detail))];

    public IReadOnlyList<string> Remedies => [.. Exceptions.Select(each => each.Remedy).OfType<string>().Distinct()];

    /// <summary>The release that covers all of it, or would once it is approved.</summary>
    public string? Release => Exceptions.All(each => each.Release is not null) ? Exceptions[^1].Release : null;

    /// <summary>What a release of it covers: one exception's figures to a line.</summary>
    public string Figures => string.Join('\n', Exceptions.Select(each => Holds.Figures(each.Item)));

    /// <summary>Changes with any of its figures, so that a page releases only those that it showed.</summary>
    public string Fingerprint => Files.HashOf(Encoding.UTF8.GetBytes(Figures));

    public string? DeadlineNote =>
        Deadline is { } day
            ? $"Unless it is published by {day.Iso()}, the rate before it stays in force for {Subject}."
            : null;

    /// <summary>Holds come first, the most pressing ahead.</summary>
    public static IReadOnlyList<QuestionedStep> Group(IEnumerable<ExceptionStanding> exceptions) =>
        [
            .. exceptions
                .GroupBy(each => (each.Status, each.Item.Step, Subject: SubjectOf(each.Item), BookOf(each.Item)))
                .Select(group => new QuestionedStep(group.Key.Step, group.Key.Subject, [.. group]))
                .OrderBy(step => step.Status)
                .ThenBy(step => step.Deadline ?? LocalDate.MaxIsoValue)
                .ThenBy(step => step.Step),
        ];

    /// <summary>For a terminal. History can have hundreds, so only the first are spelt out.</summary>
    public static IReadOnlyList<string> Notes(IReadOnlyList<QuestionedStep> steps)
    {
        var notes = steps.Take(MostInNotes).SelectMany(step => step.Lines()).ToList();
        if (steps.Count > MostInNotes)
        {
            notes.Add($"{steps.Count - MostInNotes} more have exceptions. The exceptions report lists them all.");
        }

        return notes;
    }

    /// <summary>The figures, what they were compared with, and how to put them right or release them.</summary>
    public IEnumerable<string> Lines()
    {
        var findings = Findings.Select(item => $"{item.Code.Code()}: {item.Detail}");
        IEnumerable<string?> lines = [.. findings, DeadlineNote, .. Remedies, HowToRelease()];
        return lines.OfType<string>().Select(line => $"  {line}").Prepend($"{Heading()}: the {Title}.");
    }

    private static string SubjectOf(ExceptionItem item) =>
        item.Step is ExceptionStep.Billing or ExceptionStep.RateNotice ? item.Month.Iso() : item.Subject;

    private static Book? BookOf(ExceptionItem item) => item.Step == ExceptionStep.Billing ? null : item.Book;

    private string Heading() =>
        Status switch
        {
            ExceptionStatus.Held => "HELD",
            ExceptionStatus.Released => $"Released by {Release}",
            ExceptionStatus.Lapsed => "NOT PUBLISHED, since it was held past its deadline",
            _ => "Warning",
        };

    private string? HowToRelease()
    {
        if (!IsHeld)
        {
            return null;
        }

        if (Release is not null)
        {
            return $"Its release awaits a second person: costrecovery approve {Release}";
        }

        var book = Step == ExceptionStep.Billing ? "" : $" --book {Books[0].Code()}";
        var subject = Subject.Contains(' ', StringComparison.Ordinal) ? $"\"{Subject}\"" : Subject;
        return "If it is right, one person releases it and another approves: "
            + $"costrecovery release {Step.Code()} {subject}{book} --reason TEXT";
    }
}
