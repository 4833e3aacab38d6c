using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.BackOffice.Workflows.Overview;

/// <summary>Reads a generator's overview.</summary>
public sealed class OverviewQueries(Office office)
{
    private static readonly Book[] Books = Enum.GetValues<Book>();

    public OverviewDetails Open(Actor actor) => office.Books.Read(db => Open(db, actor));

    private OverviewDetails Open(BooksContext db, Actor actor)
    {
        var sc = actor.Sc ?? throw new ForbiddenException("You act for no SC.");
        var filter = actor.Narrow(new Filter());
        var claims = db.Standings(filter).ToList();
        var accounts = Books.SelectMany(book => db.Unpaid(book, sc, LocalDate.MaxIsoValue)).ToList();
        var advices = actor.SeesWholeScs ? Advices(db, sc) : [];
        var disputes = db.WithNotes(db.Disputes.Where(dispute => dispute.Sc == sc))
            .FindAll(history => actor.MaySee(sc, history.Dispute.Owner));
        var payees = db.PayeeStandings().FindAll(payee => payee.Account.Sc == sc);
        var changes = new ClaimChanges(db, claims);

        var name = actor.Owner ?? db.Coordinators.Single(each => each.Id == sc).Name;
        return new OverviewDetails(name, office.Today, claims)
        {
            Accounts = actor.SeesWholeScs ? accounts : [],
            Advices = advices,
            WrittenOff = actor.SeesWholeScs ? WrittenOff(db, sc) : [],
            DisputesToAnswer = ToAnswer(db, disputes),
            JustificationsDue = JustificationsDue(db, filter),
            ChangedClaims = changes.Unanswered(disputes, db.WorkingDay(office)),
            Overpayments = changes.Overpayments(accounts, actor),
            WithoutStatement = WithoutStatement(db, claims),
            ReturnedPayments = ReturnedPayments(db, claims, advices, payees),
            Bank = BankOf(db, actor, payees),
        };
    }

    private static List<AdviceStanding> Advices(BooksContext db, string sc)
    {
        var paid = db.PaidByClaim(Book.Market, LocalDate.MaxIsoValue);
        var advices = db.OpenInvoices(new Filter { Book = Book.Market, Sc = sc }).Where(each => each.Invoice.IsAdvice);
        return
        [
            .. advices.Select(each => new AdviceStanding(
                each.Invoice.Number,
                paid.GetValueOrDefault(each.Invoice.Number),
                Outstanding: Money.Max(Money.Zero, -each.Open)
            )),
        ];
    }

    private static List<WrittenOffInvoice> WrittenOff(BooksContext db, string sc) =>
        [
            .. Books
                .SelectMany(book => db.WriteOffs(book).All)
                .Where(each => each.Sc == sc && each.Standing > Money.Zero),
        ];

    /// <summary>A first note states the SC's own grounds, even if a clerk entered them.</summary>
    private static List<DisputeHistory> ToAnswer(BooksContext db, List<DisputeHistory> disputes)
    {
        bool IsByGenerator(DisputeNote note) =>
            db.Users.Any(user => user.Role == Roles.Generator && user.UserName == note.Author);

        return disputes.FindAll(history =>
            history.Stage != DisputeStage.Closed && history.Notes.Count > 1 && !IsByGenerator(history.Notes[^1])
        );
    }

    private List<DutyStanding> JustificationsDue(BooksContext db, Filter filter)
    {
        var duties = db.Duties(new MarketHistory(db, office.Priced), filter, office.Today);
        return [.. duties.Where(duty => duty.By is null)];
    }

    private static List<Judgement> WithoutStatement(BooksContext db, List<ClaimStanding> claims)
    {
        var withoutFiles = db.OpenEmissionsClaims()
            .Where(claim => !db.Evidence.Any(file => file.Book == Book.Emissions && file.Claim == claim.Id))
            .Select(claim => claim.Id)
            .ToHashSet();
        var submitted = claims.Where(claim => claim.Status == ClaimStatus.Submitted).Select(claim => claim.Judgement);
        return [.. submitted.Where(claim => claim.Book == Book.Emissions && withoutFiles.Contains(claim.Claim))];
    }

    private static List<ReturnedPayment> ReturnedPayments(
        BooksContext db,
        List<ClaimStanding> claims,
        List<AdviceStanding> advices,
        List<PayeeStanding> payees
    )
    {
        var owedClaims = claims.Where(claim => claim.Outstanding > Money.Zero).Select(claim => claim.Judgement);
        var owedAdvices = advices.Where(advice => advice.Outstanding > Money.Zero);
        HashSet<(Book, string)> owed =
        [
            .. owedClaims.Select(claim => (claim.Book, claim.Claim)),
            .. owedAdvices.Select(advice => (Book.Market, advice.Number)),
        ];
        var changed = payees.Find(payee => payee.IsInForce)?.Decision?.Recorded;
        bool IsDealtWith(Mend entry, MendLine line) =>
            db.Decisions.Any(decision => decision.Proposal == entry.Number && decision.Recorded < changed)
            || db.Payments.Any(paid => paid.Book == entry.Book && paid.Claim == line.Item && paid.Date > entry.Date);

        var returns =
            from book in Books
            from each in db.Mends(book).Lines
            where each.Line.About == Mended.Claim && each.Line.Cash > Money.Zero
            where owed.Contains((book, each.Line.Item)) && !IsDealtWith(each.Mend, each.Line)
            select new ReturnedPayment(book, each.Line.Item, each.Line.Cash, each.Mend.Date);
        return [.. returns];
    }

    private BankStanding BankOf(BooksContext db, Actor actor, List<PayeeStanding> payees)
    {
        var inForce = payees.Find(payee => payee.IsInForce)?.Account;
        return new BankStanding(
            IsOnFile: inForce is not null,
            AwaitsApproval: payees.Exists(payee => payee.Decision is null),
            Account: actor.SeesWholeScs ? inForce?.InWords() : null,
            office.LetterheadIn(db).Contact
        );
    }
}
