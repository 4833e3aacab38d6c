using CostRecovery.BackOffice.Workflows.Projections;

namespace CostRecovery.BackOffice.Outlook;

public sealed record Comparison(Projection AsForecast, Projection Changed);

/// <summary>Projects a trust under a changed forecast. It only reads.</summary>
public static class WhatIf
{
    private static readonly Column<Book> TrustBook = Columns.TrustColumn();
    private static readonly Column<YearMonth> From = Columns.Required(
        "from",
        Values.Month,
        "The first month that changes"
    );
    private static readonly Column<Quantity> Cost = Percent("cost_change", -100, 1000, "In percent, such as 20 or -15");
    private static readonly Column<Quantity> Demand = Percent("demand_change", -99, 1000, "In percent");
    private static readonly Column<Quantity> Unpaid = Percent("bills_unpaid", 0, 100, "The percent that is never paid");

    public static IReadOnlyList<Column> Fields { get; } = [TrustBook, From, Cost, Demand, Unpaid];

    public static Comparison Compare(Office office, IReadOnlyDictionary<string, string> texts)
    {
        var typed = new TypedValues(texts);
        var book = typed.Get(TrustBook);
        var scenario = new Scenario(typed.Get(From), typed.Get(Cost), typed.Get(Demand), typed.Get(Unpaid));
        typed.ThrowIfWrong();

        var projections = office.Books.Read(db => db.Project(office, book, [Scenario.Unchanged, scenario]));
        if (projections is not [var asForecast, var changed])
        {
            throw new RefusedException(
                $"The {book.Code()} trust is winding up, or has no forecast, or one too large to project."
            );
        }

        return new Comparison(asForecast, changed);
    }

    private static Column<Quantity> Percent(string name, int least, int most, string help)
    {
        Quantity Parse(string text)
        {
            var percent = Values.Number(text.TrimEnd('%', ' '));
            if (percent < Quantity.Whole(least) || percent > Quantity.Whole(most))
            {
                throw new FormatException($"is not from {least} to {most}");
            }

            return percent;
        }

        return Columns.Defaulted(name, Parse, Quantity.Zero, help);
    }
}
