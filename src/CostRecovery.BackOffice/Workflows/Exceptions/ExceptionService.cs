using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Workflows.Exceptions;

/// <summary>The hold that someone asks to release.</summary>
/// <param name="Subject">Its month, or its claim's id.</param>
/// <param name="Book">Null for every book in which it is held.</param>
public sealed record ReleaseRequest(ExceptionStep Step, string Subject, Book? Book)
{
    /// <summary>The <see cref="QuestionedStep.Fingerprint"/> of what a page showed.</summary>
    public string? Seen { get; init; }
}

/// <summary>Shows the exceptions that are open, and proposes to release a hold.</summary>
public sealed class ExceptionService(Office office)
{
    public static Column<string> Reason { get; } =
        Columns.Prose("reason", "Why the figures are right, and how you checked them");

    public IReadOnlyList<QuestionedStep> Open() => office.Books.Read(db => new ExceptionQueries(db, office).Open());

    /// <summary>Null if the step is not held.</summary>
    public QuestionedStep? Find(ReleaseRequest request) =>
        office.Books.Read(db => Find(new ExceptionQueries(db, office).Held(), request));

    /// <summary>Gives the proposal's number. The hold stands until a second person approves it.</summary>
    public string ProposeRelease(ReleaseRequest request, Submission form)
    {
        var reason = new TypedValues(form.Texts).Only(Reason);
        return office.Books.Write(form.Sender.Name, change =>
        {
            var hold = FindHold(change.Db, request);
            RequireAsSeen(hold, request);
            var findings = hold.Findings.Select(item => $"{item.Code.Code()}: {item.Detail}");
            var release = new ProposalRequest(
                ProposalKind.ReleaseHold,
                Subject: hold.Name,
                Summary: string.Join('\n', findings.Prepend($"The {hold.Title} goes ahead on these figures.")),
                Content: hold.Figures,
                reason
            );
            return change.Propose(release).Number;
        });
    }

    private QuestionedStep FindHold(BooksContext db, ReleaseRequest request)
    {
        if (!db.ControlsAreOn())
        {
            throw new RefusedException("Controls are off, so exceptions only warn, and there is no hold to release.");
        }

        var holds = new ExceptionQueries(db, office).Held();
        return Find(holds, request) ?? throw NotHeld(request, holds);
    }

    private static QuestionedStep? Find(IReadOnlyList<QuestionedStep> holds, ReleaseRequest request)
    {
        var asked = holds
            .Where(hold => hold.Step == request.Step && hold.Subject == request.Subject)
            .SelectMany(hold => hold.Exceptions)
            .Where(each => request.Book is null || each.Item.Book == request.Book);
        return QuestionedStep.Group(asked) switch
        {
            [var only] => only,
            [] => null,
            _ => throw new RefusedException(
                $"Both trusts hold a {request.Step.Code()} of {request.Subject}. Say which trust (--book)."
            ),
        };
    }

    private static ConflictException NotHeld(ReleaseRequest request, IReadOnlyList<QuestionedStep> holds)
    {
        var others = holds.Count == 0 ? "Nothing is." : $"The first hold is on the {holds[0].Title}.";
        var book = request.Book is { } only ? $"{only.Code()} " : "";
        return new($"The {book}{request.Step.Code()} of {request.Subject} is not held. {others}");
    }

    private static void RequireAsSeen(QuestionedStep hold, ReleaseRequest request)
    {
        if (request.Seen is not null && request.Seen != hold.Fingerprint)
        {
            throw new ConflictException(
                $"The figures of the {hold.Title} have changed since you saw them. Check again."
            );
        }
    }
}
