using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice;

/// <summary>Narrows a report or a list of documents. Whatever is null does not narrow it.</summary>
public sealed record Filter
{
    public Book? Book { get; init; }

    public string? Sc { get; init; }

    public string? Owner { get; init; }

    public YearMonth? Month { get; init; }

    public LocalDate? Date { get; init; }

    public string? Account { get; init; }

    public LocalDate? From { get; init; }

    public LocalDate? AsOf { get; init; }

    internal IEnumerable<Trust> Trusts => Trust.Both.Where(trust => Has(trust.Book));

    internal IEnumerable<Book> Books => Enum.GetValues<Book>().Where(Has);

    internal LocalDate FirstDay => From ?? LocalDate.FromDateOnly(DateOnly.MinValue);

    internal LocalDate LastDay => AsOf ?? LocalDate.MaxIsoValue;

    internal bool Has(Book book) => Book is null || Book == book;

    internal bool Has(YearMonth month) => Month is null || Month == month;

    /// <summary>A claim's month is the one it was submitted in.</summary>
    internal bool Has(Judgement claim) => HasParty(claim.Payee, claim.Owner) && Has(claim.Submitted.ToYearMonth());

    internal bool HasDate(LocalDate date) => Date is null || Date == date;

    internal bool HasParty(string sc, string? owner) => (Sc is null || Sc == sc) && (Owner is null || Owner == owner);

    /// <summary>A mistyped SC must not look like one with nothing to show.</summary>
    internal void Check(BooksContext db)
    {
        if (Sc is not null)
        {
            db.RequireSc(Sc);
        }

        if (Owner is not null && !db.Resources.IgnoreQueryFilters().Any(unit => unit.Owner == Owner))
        {
            throw new RefusedException($"No unit has the owner '{Owner}'.");
        }
    }

    /// <summary>This filter, checked and held to what the user may see.</summary>
    internal Filter For(BooksContext db, Actor actor)
    {
        var narrowed = actor.Narrow(this);
        narrowed.Check(db);
        return narrowed;
    }

    internal Filter ForWholeScs(BooksContext db, Actor actor)
    {
        if (!actor.SeesWholeScs)
        {
            throw new ForbiddenException("This covers the whole SC, and you are limited to one owner's units.");
        }

        return For(db, actor);
    }
}
