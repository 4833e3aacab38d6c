using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Mending;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Plans the two ways back from a wrong rate.</summary>
internal sealed class RateCorrections(BooksContext db, Office office, LocalDate day)
{
    public DatedPlan Replace(MendRequest request) => new(new RateMends(Load(request), day).Replace());

    public DatedPlan Correct(MendRequest request) => new(new RateMends(Load(request), day).Correct(request.Rate));

    private WrongRate Load(MendRequest request)
    {
        if (request.Book is not { } book || book == Book.Market)
        {
            throw new RefusedException("Name the book: emissions or startup. The market has no rate.");
        }

        var month = request.SubjectAs(Values.Month);
        var agenda = db.AgendaOf(book, office.CalendarIn(db))
            ?? throw new RefusedException($"The {book.Code()} trust has not begun.");
        return new WrongRate(
            Trust.Of(book),
            month,
            agenda,
            db.RevisionsOf(book),
            db.PostedRateOf(book, month),
            WorkOut: asOf => WorkOut(book, month, asOf, agenda),
            DifferencesAt: rightRates => db.RateDifferences(book, rightRates, LocalDate.MaxIsoValue)
        );
    }

    private RateNotice WorkOut(Book book, YearMonth month, LocalDate asOf, TrustAgenda agenda)
    {
        try
        {
            return RateStep.Calculate(db, book, month, asOf, agenda);
        }
        catch (OverflowException)
        {
            throw new RefusedException(
                $"The {book.Code()} rate for {month.Iso()} comes to an amount too large to store. Check the forecast."
            );
        }
    }
}
