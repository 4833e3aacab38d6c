using CostRecovery.BackOffice.Features.Market;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Bidding;

/// <summary>Takes, shows and withdraws one resource's curve. A form's steps are numbered fields: from_mw_1, to_mw_1, price_1, and so on.</summary>
public sealed class BidDesk(Office office)
{
    private static readonly Table Bids = Tables.Named("bids")!;
    private static readonly string[] OfAStep = ["from_mw", "to_mw", "price"];

    public static IReadOnlyList<Column> OfTheCurve { get; } =
    [
        .. Bids
            .Columns.Where(column => column.Name is "resource" or "date" or "hour" or "ramp_rate" or "lapses")
            .OrderBy(column => column.Name != "resource"),
    ];

    public static Column<int?> Through { get; } =
        Columns.Optional(
            "through_hour",
            Values.Hour,
            "To bid the same curve in each hour up to this one. Hour 25 comes after hour 2"
        );

    public static IReadOnlyList<Column> StepColumns { get; } =
    [.. Bids.Columns.Where(column => OfAStep.Contains(column.Name))];

    public static string FieldOf(Column column, int step) => $"{column.Name}_{step}";

    /// <summary>Takes the curve, in place of any earlier one, as submitted now. Gives any warnings.</summary>
    public IReadOnlyList<string> Submit(Submission form)
    {
        var steps = Enumerable
            .Range(1, BidRules.MostSteps + 1)
            .Where(step =>
                StepColumns.Any(column => form.Texts.GetValueOrDefault(FieldOf(column, step), "").Trim().Length > 0)
            )
            .DefaultIfEmpty(1)
            .ToList();
        var rows = (
            from hour in Hours(form)
            from step in steps
            select (Step: step, Texts: Row(form, hour, step, steps))
        ).ToList();
        try
        {
            return office.Books.Write(form.Sender.Name, change =>
            {
                var sheet = new Sheet(
                    TypedValues.Place,
                    0,
                    [.. Bids.Columns.Select(column => column.Name)],
                    rows.Select((row, index) => new SheetRow(index + 1, row.Texts))
                );
                var call = new ImportCall(
                    office,
                    change,
                    new ImportOptions(Again: true) { Sender = form.Sender },
                    null
                );
                return Importer
                    .Load(
                        call,
                        [(new InputBatch([], _ => []), [(Bids, new Incoming(sheet, form.Fingerprint(Bids.Name)))])]
                    )
                    .Notes;
            });
        }
        catch (BadInputException bad)
        {
            throw new BadInputException(
                [
                    .. bad
                        .Problems.Select(problem =>
                            problem with
                            {
                                Row = null,
                                Column = OfAStep.Contains(problem.Column)
                                    ? $"{problem.Column}_{rows[problem.Row!.Value - 1].Step}"
                                    : problem.Column,
                            }
                        )
                        .DistinctBy(problem => problem.Column),
                ],
                isCut: false
            );
        }
    }

    public IReadOnlyList<BidStep> Curve(Actor actor, string resource, TradeHour hour) =>
        office.Books.Read(db =>
            Stored(db, actor, resource, hour).AsEnumerable().OrderBy(step => step.FromMw.Millionths).ToList()
        );

    /// <summary>Withdrawing what is not there changes nothing.</summary>
    public void Withdraw(Actor actor, string resource, TradeHour hour) => office.Books.Write(actor.Name, change =>
        {
            var db = change.Db;
            var stored = Stored(db, actor, resource, hour);
            if (stored.WithOrigin().ToList() is not [_, ..] steps)
            {
                return;
            }

            var version = db.InputsVersion();
            if (
                new BidRules(new MarketInputs(db, version).Facts, office.DayAheadCloses).WhyUntimely(
                    hour,
                    change.Now
                ) is
                { } why
            )
            {
                throw new ConflictException($"The bid cannot be withdrawn. It {why}.");
            }

            if (
                stored
                    .Where(step => step.HourAhead)
                    .ListEver(version)
                    .Select(held => BidRules.WhyNotRebid(held, []))
                    .OfType<string>()
                    .FirstOrDefault() is
                { } bound
            )
            {
                throw new ConflictException($"The bid cannot be withdrawn. It {bound}.");
            }

            change.Add(
                new Import(version + 1, Bids.Name, "withdrawal", "", 0, steps.Count, change.Author, change.Now)
                {
                    FirstDay = hour.Date,
                    LastDay = hour.Date,
                }
            );
            steps.ForEach(step => change.MarkReplaced<BidStep>(step.RowId, version + 1));
            change.Log("withdraw bid", $"{resource}, {hour}");
        });

    private static List<string> Hours(Submission form)
    {
        var typed = new TypedValues(form.Texts);
        if (typed.Get(Through) is not { } last)
        {
            typed.ThrowIfWrong();
            return [form.Texts.GetValueOrDefault("hour", "")];
        }

        var (date, first) = (typed.Get((Column<LocalDate>)Bids.Key[0]), typed.Get((Column<int>)Bids.Key[1]));
        typed.ThrowIfWrong();
        if (!date.HasHour(first) || !date.HasHour(last))
        {
            throw TypedValues.Mistake(date.HasHour(first) ? Through.Name : "hour", $"is not an hour of {date.Iso()}");
        }

        return
            TradeHour
                .Of(date)
                .Where(hour =>
                    TradeHour.Order(hour.Hour) >= TradeHour.Order(first)
                    && TradeHour.Order(hour.Hour) <= TradeHour.Order(last)
                )
                .Select(hour => $"{hour.Hour}")
                .ToList()
                is [_, ..] hours
            ? hours
            : throw TypedValues.Mistake(Through.Name, "is before the first hour");
    }

    /// <summary>A step whose start is left blank begins where the one before it ends.</summary>
    private string[] Row(Submission form, string hour, int step, List<int> steps)
    {
        var texts = new Dictionary<string, string>(form.Texts)
        {
            ["hour"] = hour,
            ["submitted"] = office.Clock.GetCurrentInstant().Iso(),
            ["hour_ahead"] = "",
        };
        foreach (var name in OfAStep)
        {
            texts[name] = form.Texts.GetValueOrDefault($"{name}_{step}", "").Trim();
        }

        texts["from_mw"] =
            texts["from_mw"].Length == 0 && step != steps[0]
                ? form.Texts.GetValueOrDefault($"to_mw_{steps[steps.IndexOf(step) - 1]}", "")
                : texts["from_mw"];
        return [.. Bids.Columns.Select(new TypedValues(texts).Text)];
    }

    private IQueryable<BidStep> Stored(BooksContext db, Actor actor, string resource, TradeHour hour) =>
        new Holdings(actor, db, office.Today).Holds(resource, hour.Date)
            ? db.Table<BidStep>()
                .Where(step => step.Date == hour.Date && step.Hour == hour.Hour && step.Resource == resource)
            : throw new NotFoundException($"There is no resource '{resource}' on {hour.Date.Iso()}.");
}
