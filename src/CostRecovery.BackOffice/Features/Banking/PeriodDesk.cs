using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Banking;

/// <summary>Reconciles a book's month, and closes it.</summary>
public sealed class PeriodDesk(Office office)
{
    public PeriodFile Open(Book book, YearMonth month) =>
        office.Books.Read(db =>
            db.Reconcile(office, book, month) with
            {
                TakesTwoPeople = db.ControlsAreOn(),
                PendingCloses = Closing.Pending(db, book, month),
            }
        );

    /// <summary>The month after the last one closed, or else the first that has a statement.</summary>
    public YearMonth NextToClose(Book book) =>
        office.Books.Read(db =>
        {
            if (db.LastClosed(book) is { } lastClosed)
            {
                return lastClosed.PlusMonths(1);
            }

            var lastMonth = db.WorkingDay(office).ToYearMonth().PlusMonths(-1);
            return db.StatementMonths(book).FirstOrDefault(lastMonth);
        });

    public LocalDate? LastStatementDay(Book book) => office.Books.Read(db => db.LastStatementDay(book));

    /// <inheritdoc cref="Close(CloseRequest, string)"/>
    public string Close(Book book, YearMonth month, string user, LocalDate? today = null) =>
        Close(new CloseRequest(book, month) { Today = today }, user).Message;

    /// <summary>
    /// Closes the month and all before it, or under controls proposes that. Doing either again changes nothing.
    /// </summary>
    public CloseOutcome Close(CloseRequest request, string user) =>
        office.Books.Write(user, change => Close(change, request));

    private CloseOutcome Close(Change change, CloseRequest request)
    {
        var (book, month) = request;
        var name = $"The {book.Code()} book's {month.InWords()}";
        var (reconciliation, earlier, _) = change.Db.Reconcile(office, book, month);
        if (earlier is not null)
        {
            return new CloseOutcome($"{name} was closed on {earlier.Date.Iso()} by {earlier.Author}.");
        }

        var day = change.PostingDay(office, book, request.Today);
        if (day <= month.LastDay())
        {
            throw new RefusedException($"{name} cannot be closed. It is not over: the books stand on {day.Iso()}.");
        }

        if (reconciliation.Obstacles.Count > 0)
        {
            throw new RefusedException($"{name} cannot be closed. {string.Join(' ', reconciliation.Obstacles)}");
        }

        SeenFigures.RequireUnchanged(request.Seen, Closing.Fingerprint(reconciliation));
        return change.Db.ControlsAreOn()
            ? Propose(change, request, reconciliation, name)
            : CloseAlone(change, reconciliation, day);
    }

    private static CloseOutcome Propose(Change change, CloseRequest request, Reconciliation reconciliation, string name)
    {
        if (reconciliation.Notes.Any() && !request.AcceptsWarnings)
        {
            throw new RefusedException(
                $"{name} is closed only if you accept its warnings (--accept-warnings). "
                    + string.Join(' ', reconciliation.Notes)
            );
        }

        var proposal = change.Propose(Closing.Request(reconciliation));
        var whoApproves = change.Db.RuleFor(proposal).WhoApproves;
        return new CloseOutcome($"{name} will be closed only once {proposal.Number} is approved. {whoApproves}")
        {
            Proposal = proposal.Number,
        };
    }

    private static CloseOutcome CloseAlone(Change change, Reconciliation reconciliation, LocalDate day)
    {
        string[] alone = change.Db.IsLive() ? ["Under controls, closing a month would take two people."] : [];
        return new CloseOutcome(Closing.Close(change, reconciliation, day))
        {
            Warnings = [.. reconciliation.Notes, .. alone],
        };
    }
}
