using System.Globalization;
using CostRecovery.BackOffice.Features.Claims;

namespace CostRecovery.BackOffice.Workflows.SendingClaims;

/// <summary>Fills a claim's form from an earlier claim, and questions what then goes out unchanged.</summary>
public sealed class ClaimCopies(Office office)
{
    /// <summary>The form's hidden field that names the claim that it was copied from.</summary>
    public const string CopyOf = "copy_of";

    /// <summary>What usually stays. A statement, a start's times and a month's gas price never do.</summary>
    private static readonly string[] Carried =
    [
        "unit",
        "district_cost",
        "capital_cost",
        "rmr_cost",
        "dispatched_mwh",
        "total_mwh",
        "fuel_mmbtu",
    ];

    /// <summary>What is measured anew for each claim, and so is seldom the same twice.</summary>
    private static readonly string[] Measured = ["district_cost", "dispatched_mwh", "total_mwh", "fuel_mmbtu"];

    private static readonly string[] OfOneSending = ["id", "submitted", "verified"];

    /// <summary>The latest claim for each of the units that the user holds today.</summary>
    public IReadOnlyList<Claim> Latest(Actor actor, Book book) =>
        office.Books.Read(db =>
        {
            var holdings = new Holdings(actor, db, office.Today);
            var units = holdings.EverHeld.Select(unit => unit.Id).Distinct().Where(unit => holdings.Holds(unit));
            var latest = units.Order(StringComparer.Ordinal).Select(unit => LatestOf(db, book, unit)).OfType<Claim>();
            var held = latest.Where(claim => holdings.Holds(claim.Unit, claim.CostDate));
            return held.Where(claim => !WasDecidedForAnother(db, actor, claim)).ToList();
        });

    /// <summary>The texts of the next month's claim, or the next start's.</summary>
    public IReadOnlyDictionary<string, string> Next(Actor actor, Book book, string id)
    {
        var claim = office.Books.Read(db => Find(db, actor, book, id));
        var texts = TextsOf(claim).Where(text => Carried.Contains(text.Key)).ToDictionary();
        texts[CopyOf] = claim.Id;
        if (claim is EmissionsClaim emissions)
        {
            texts["month"] = emissions.Month.PlusMonths(1).Iso();
        }

        return texts;
    }

    /// <summary>The texts of the same cost, to be put right and sent again.</summary>
    public IReadOnlyDictionary<string, string> Again(Actor actor, Book book, string id)
    {
        var claim = office.Books.Read(db => Find(db, actor, book, id));
        return TextsOf(claim).Where(text => !OfOneSending.Contains(text.Key)).ToDictionary();
    }

    /// <summary>The measured fields that a copy has just as the claim that it was copied from.</summary>
    public IReadOnlyList<string> Unchanged(Book book, Submission form)
    {
        if (form.Texts.GetValueOrDefault(CopyOf, "") is not { Length: > 0 } id)
        {
            return [];
        }

        var isVisible =
            office.Books.Read(db => db.JudgementOf(book, id)) is { } judgement
            && form.Sender.MaySee(judgement.Payee, judgement.Owner);
        if (!isVisible)
        {
            return [];
        }

        var earlier = new TypedValues(Again(form.Sender, book, id));
        var typed = new TypedValues(form.Texts);
        var measured = Tables.OfClaims(book).Columns.Where(column => Measured.Contains(column.Name));
        return
        [
            .. measured
                .Where(column => NumberIn(typed, column) is { } number && number == NumberIn(earlier, column))
                .Select(column => column.Name),
        ];
    }

    /// <summary>
    /// Another emissions claim for the unit and month, unless it was rejected. A copy of an old claim lands on one.
    /// </summary>
    public string? OtherInMonth(Actor actor, Judgement claim) =>
        office.Books.Read(db =>
        {
            var rejected = db.FinalJudgements.Where(each => each.Book == Book.Emissions && each.Rejection != null);
            return db
                .EmissionsClaims.Where(other => other.Unit == claim.Unit && other.Month == claim.CostMonth)
                .Where(other => other.Id != claim.Claim && !rejected.Any(each => each.Claim == other.Id))
                .OrderBy(other => other.Id)
                .ToList()
                .Find(other => !WasDecidedForAnother(db, actor, other))
                ?.Id;
        });

    /// <summary>A decided claim keeps its SC and owner, even if its unit's row is rewritten.</summary>
    private static bool WasDecidedForAnother(BooksContext db, Actor actor, Claim claim)
    {
        var book = claim.Trust.Book;
        var decided = db.FinalJudgements.SingleOrDefault(each => each.Book == book && each.Claim == claim.Id);
        return decided is not null && !actor.MaySee(decided.Payee, decided.Owner);
    }

    private static decimal? NumberIn(TypedValues form, Column column) =>
        decimal.TryParse(form.Text(column), CultureInfo.InvariantCulture, out var number) ? number : null;

    private static Claim? LatestOf(BooksContext db, Book book, string unit)
    {
        if (book == Book.Emissions)
        {
            var months = db.EmissionsClaims.Where(claim => claim.Unit == unit).OrderByDescending(claim => claim.Month);
            return months
                .ThenByDescending(claim => claim.Submitted)
                .ThenByDescending(claim => claim.Id)
                .FirstOrDefault();
        }

        var starts = db.StartupClaims.Where(claim => claim.Unit == unit);
        return starts.OrderByDescending(claim => claim.SynchronizedAt).ThenBy(claim => claim.Id).FirstOrDefault();
    }

    private static Claim Find(BooksContext db, Actor actor, Book book, string id)
    {
        db.FindClaim(actor, book, id);
        return db.AsFirstSent(book, id)?.Row
            ?? throw new NotFoundException($"Claim {id} came from the earlier office, so there is no form to copy.");
    }

    /// <summary>An amount of nothing is left blank, as it most likely was typed.</summary>
    private static Dictionary<string, string> TextsOf(Claim claim)
    {
        var sent = Tables.OfClaims(claim.Trust.Book).Show([claim]);
        var texts = new Dictionary<string, string>();
        foreach (var (column, cell) in sent.Columns.Zip(sent.Rows[0]))
        {
            var isNothing = cell.Number == 0 && !Measured.Contains(column.Name);
            var text = cell.Number is null ? cell.Plain : cell.Shown;
            texts[column.Name] = isNothing ? "" : text;
        }

        return texts;
    }
}
