using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans the correcting entries of a position that was loaded wrongly at a cutover.</summary>
internal sealed class OpeningCorrections(BooksContext db)
{
    public DatedPlan Cash(MendRequest request)
    {
        var opening = FindOpening(request.SubjectAs(Values.Choice<Book>));
        return AsOfCutover(OpeningMends.CorrectCash(opening, request.Amount!.Value));
    }

    public DatedPlan Recovery(MendRequest request)
    {
        var opening = FindOpening(request.SubjectAs(Values.TrustBook));
        return AsOfCutover(OpeningMends.CorrectRecovery(opening, request.Amount!.Value));
    }

    public DatedPlan BilledThrough(MendRequest request)
    {
        var opening = NamedOrOnlyOpening(request);
        var book = opening.Book;
        var billings = db.Steps.Where(step => step.Book == book && step.Kind == StepKind.Billing).ToList();
        var takenBack = db.RevisionsOf(book).CorrectionsOf(billings).Where(month => month.Value.Rate == default);
        var stillCharged = billings.Select(step => step.Month).Except(takenBack.Select(month => month.Key));
        return AsOfCutover(OpeningMends.CorrectBilledThrough(opening, request.SubjectAs(Values.Month), stillCharged));
    }

    public DatedPlan Invoice(MendRequest request)
    {
        var number = request.Subject.ToUpperInvariant();
        var loaded = db.Table<OpeningInvoice>().SingleOrDefault(invoice => invoice.Id == number)
            ?? throw new NotFoundException(
                $"There is no opening invoice '{number}'. If it was left out, first import its row with an amount of 0."
            );
        var corrections = db.Mends(loaded.Book);
        var writtenOff = corrections.WriteOffs.StandingOn(number);
        var invoice = loaded.AsCorrected(corrections);
        return AsOfCutover(OpeningMends.CorrectInvoice(invoice, request.Amount!.Value, PaidOut(invoice), writtenOff));
    }

    public DatedPlan Credit(MendRequest request) =>
        AsOfCutover(OpeningMends.CorrectCredit(FindAccount(request), request.Amount!.Value));

    public DatedPlan Charged(MendRequest request) =>
        AsOfCutover(OpeningMends.CorrectCharged(FindAccount(request), request.Amount!.Value));

    public DatedPlan Payable(MendRequest request)
    {
        var claim = FindClaim(request);
        var judgement = db.JudgementOf(claim.Book, claim.Id)!;
        var twin = new ClaimCorrections(db).TwinOf(judgement);
        return AsOfCutover(OpeningMends.CorrectPayable(claim, request.Amount!.Value, StandingOf(judgement), twin));
    }

    public DatedPlan Paid(MendRequest request)
    {
        var claim = FindClaim(request);
        var now = StandingOf(db.JudgementOf(claim.Book, claim.Id)!);
        var returned = db.Mends(claim.Book).EarlierPaymentsReturned(claim.Id);
        return AsOfCutover(OpeningMends.CorrectPaid(claim, request.Amount!.Value, now, returned));
    }

    /// <summary>A month that is closed stays as it was closed.</summary>
    private DatedPlan AsOfCutover(MendPlan plan)
    {
        if (OpeningMends.MovesDebt(plan))
        {
            return new(plan);
        }

        return new(plan) { AsOf = LocalDate.Max(FindOpening(plan.Book).Date, db.FirstOpenDay(plan.Book)) };
    }

    private Opening FindOpening(Book book) =>
        db.OpeningOf(book) ?? throw new RefusedException($"The {book.Code()} book was not taken over at a cutover.");

    private Opening NamedOrOnlyOpening(MendRequest request)
    {
        if (request.Book is { } named)
        {
            return FindOpening(named);
        }

        return db.Openings.ToList() is [var only]
            ? FindOpening(only.Book)
            : throw new RefusedException("Name a book that was taken over at a cutover.");
    }

    /// <summary>An SC that had no row had no credit, and had been charged nothing.</summary>
    private OpeningAccount FindAccount(MendRequest request)
    {
        var sc = request.Subject;
        db.RequireSc(sc);
        var opening = NamedOrOnlyOpening(request);
        var loaded = db.Table<OpeningAccount>().SingleOrDefault(row => row.Book == opening.Book && row.Sc == sc)
            ?? new OpeningAccount(opening.Book, sc, Credit: Money.Zero, Charged: Money.Zero, opening.Date);
        return loaded.AsCorrected(db.Mends(opening.Book));
    }

    private OpeningClaim FindClaim(MendRequest request)
    {
        var id = request.Subject;
        var withId = db.OpeningClaims.Where(row => row.Id == id && (request.Book == null || row.Book == request.Book));
        return withId.ToList() switch
        {
            [var only] => only.AsCorrected(db.Mends(only.Book)),
            [] => throw new NotFoundException(
                $"There is no opening claim '{id}'. If it was left out, first import its row with 0 payable and paid."
            ),
            _ => throw new RefusedException($"Both trusts have an opening claim {id}, so name the book."),
        };
    }

    private PayableAndPaid StandingOf(Judgement claim) => new(claim.Payable, db.PaidOn(claim));

    private Money PaidOut(OpeningInvoice invoice)
    {
        if (invoice.Book != Book.Market)
        {
            return Money.Zero;
        }

        var setOffs = db.SetOffs.Where(each => each.Advice == invoice.Id).ToList();
        var paid = db.PaidByClaim(Book.Market, LocalDate.MaxIsoValue).GetValueOrDefault(invoice.Id);
        return paid + setOffs.Sum(each => each.Amount);
    }
}
