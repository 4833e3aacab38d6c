using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Corrections;
using CostRecovery.BackOffice.Shared.Forms;

namespace CostRecovery.BackOffice.Mending;

/// <summary>Correcting entries are proposed with a reason, and posted when a second person approves them.</summary>
public sealed class MendDesk(Office office)
{
    private readonly CloseArchive closes = new(office);

    public static bool IsNumber(string number) => ProposedCorrections.IsNumber(number);

    public static Topic? SubjectOf(ProposedMend proposal) => CorrectionLinks.SubjectOf(proposal);

    /// <summary>Gives the proposal's number. It posts nothing.</summary>
    public string Propose(MendKind kind, Submission form) =>
        form.WriteOnce(office, $"mend {kind.Code()}", change => Propose(change, kind, form));

    public MendFile Open(string number) => office.Books.Read(db => Open(db, number));

    /// <summary>The proposals that are about one receipt, claim, invoice or dispute, and were not declined.</summary>
    public IReadOnlyList<ProposedMend> About(Book book, string subject, MendKind kind) =>
        office.Books.Read(db =>
            ProposedCorrections
                .NotDeclined(db)
                .Where(proposal => proposal.Book == book && proposal.Subject == subject && proposal.Kind == kind)
                .OrderBy(proposal => proposal.Number)
                .ToList()
        );

    /// <summary>Works the correcting entry out again on the day's records, and posts it.</summary>
    public string Approve(string number, string user, LocalDate? today = null) =>
        Approve(number, user, today, check: _ => { });

    /// <param name="check">Runs first in the same transaction, and may refuse.</param>
    internal string Approve(string number, string user, LocalDate? today, Action<BooksContext> check)
    {
        var drawn = closes.DrawFor(number, user);
        return office.Books.Write(user, change =>
        {
            check(change.Db);
            var proposal = ProposedCorrections.Find(change.Db, number);
            var approval = change.Db.EarlierApproval(proposal.Number) ?? ApprovePending(change, proposal, today, drawn);
            var posted = ProposedCorrections.FindApproved(change.Db, number);
            return $"{posted.Number} is approved by {approval.Author}, dated {posted.Date.Iso()}: "
                + $"{posted.Description}.";
        });
    }

    public string Decline(string number, string user, string reason) => office.Books.Write(user, change =>
        {
            var proposal = ProposedCorrections.Find(change.Db, number);
            var decision = change.Decline(change.Db.RuleFor(proposal), change.Db.WorkingDay(office), reason);
            return $"{proposal.Number} is declined by {decision.Author}.";
        });

    private Decision ApprovePending(Change change, ProposedMend proposal, LocalDate? today, DrawnClose? drawn)
    {
        change.RequireApprover(change.Db.RuleFor(proposal));
        var day = change.PostingDay(office, proposal.Book, today);
        var correction = new CorrectionPlanner(change.Db, office, day).WorkOut(proposal);
        CorrectionPosting.Post(change, correction, proposal);
        if (proposal.Kind == MendKind.ReopenMonth)
        {
            closes.Keep(change, correction.Entry, drawn);
        }

        return change.RecordApproval(proposal.Number, day);
    }

    private string Propose(Change change, MendKind kind, Submission form)
    {
        var request = MendTerms.Of(kind).Read(form.Texts);
        try
        {
            return CorrectionPosting.Propose(office, change, request).Number;
        }
        catch (NotFoundException missing)
        {
            // The form is there, and only what was typed into it is not.
            throw new RefusedException(missing.Message);
        }
    }

    internal MendFile Open(BooksContext db, string number)
    {
        var proposal = ProposedCorrections.Find(db, number);
        var decision = db.DecisionOn(proposal.Number);
        var day = CorrectionPlanner.PreviewDay(db, office, proposal.Kind);
        try
        {
            var correction = decision switch
            {
                null => new CorrectionPlanner(db, office, day).WorkOut(proposal).Entry,
                { IsApproved: true } => ProposedCorrections.FindApproved(db, number),
                _ => null,
            };
            return new MendFile(proposal, decision, correction, WhyStale: null);
        }
        catch (RefusedException stale)
        {
            return new MendFile(proposal, decision, Mend: null, stale.Message);
        }
    }
}
