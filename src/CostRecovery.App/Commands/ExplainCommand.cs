using System.Globalization;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Commands;

internal static class ExplainCommand
{
    public static AppCommand Create()
    {
        var trust = Options.Argument("TRUST", Values.TrustBook, "emissions or startup");
        var month = Options.Argument("MONTH", Values.Month, "The month in which the rate applies");
        var number = Options.Argument("NUMBER", Values.Id, "Its number, as the reports give it");
        var claim = Options.Argument("CLAIM", Values.Id, "The claim's id");
        var date = Options.Date("--date", "Only the payment on this day");
        var line = Options.Of<int?>(
            "--line",
            "N",
            text =>
                int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var n)
                    ? n
                    : throw new FormatException("is not a line number"),
            "Only this line"
        );

        var day = Options.Argument("DATE", Values.Date, "The trade date");
        var hour = Options.Argument("HOUR", Values.Hour, "The hour ending");
        var interval = Options.Argument("INTERVAL", Values.Whole(1, TradeHour.Intervals), "From 1 to 6");
        var resource = Options.Argument("RESOURCE", Values.Id, "The resource's id");
        return new AppCommand(
            "explain",
            "Prints the workings of a rate, an invoice line, a claim, a payment, a mend, a price or a mitigation.",
            "explain claim E-3",
            new AppCommand(
                "rate",
                "A month's rate, with all its data.",
                "explain rate emissions 2001-10",
                trust,
                month
            ).Does(Printing((context, explain) => [explain.Rate(context.Get(trust), context.Get(month))])),
            new AppCommand(
                "invoice",
                "An invoice's lines.",
                "explain invoice EM-INV-000001 --line 1",
                number,
                line
            ).Does(Printing((context, explain) => [explain.Invoice(context.Get(number), context.Get(line))])),
            new AppCommand(
                "claim",
                "What is payable on a claim, or why nothing is.",
                "explain claim E-3",
                claim,
                Options.Book
            ).Does(Printing((context, explain) => explain.Claim(context.Get(claim), context.Filter))),
            new AppCommand(
                "payment",
                "What each run paid on a claim.",
                "explain payment E-1 --date 2001-10-02",
                claim,
                Options.Book,
                date
            ).Does(
                Printing((context, explain) => explain.Payment(context.Get(claim), context.Filter, context.Get(date)))
            ),
            new AppCommand(
                "price",
                "An interval's dispatch stack and why its prices resulted. With --sc, that SC's charges too.",
                "explain price 2001-05-31 11 1",
                day,
                hour,
                interval,
                Options.Sc
            ).Does(
                Printing(
                    (context, _) =>
                        [
                            new MarketViews(context.Office)
                                .Interval(
                                    null,
                                    context.Get(day),
                                    context.Get(hour),
                                    context.Get(interval),
                                    context.Get(Options.Sc)
                                )
                                .Explain(),
                        ]
                )
            ),
            new AppCommand(
                "levels",
                "A resource's reference levels, with the bids or heat rates behind each.",
                "explain levels GAS01 2002-10-30",
                resource,
                day
            ).Does(
                Printing(
                    (context, _) =>
                        [
                            new MonitorViews(context.Office)
                                .Levels(null, context.Get(resource), context.Get(day))
                                .Explain(),
                        ]
                )
            ),
            new AppCommand(
                "mitigation",
                "An hour's price screen, conduct test and impact test.",
                "explain mitigation 2002-10-30 2",
                day,
                hour
            ).Does(
                Printing(
                    (context, _) =>
                        [
                            new MonitorViews(context.Office)
                                .Mitigation(new TradeHour(context.Get(day), context.Get(hour)))
                                .Explain(),
                        ]
                )
            ),
            new AppCommand(
                "mend",
                "What a mend posted, or would post today.",
                "explain mend EM-MND-000001",
                number
            ).Does(Printing((context, _) => [new MendDesk(context.Office).Open(context.Get(number)).Explain()])),
            new AppCommand("run", "A payment run's funds, and whom it pays.", "explain run EM-RUN-000001", number).Does(
                Printing((context, explain) => [explain.Run(context.Get(number))])
            )
        );
    }

    private static Action<CommandContext> Printing(Func<CommandContext, Explainer, IEnumerable<Explanation>> find) =>
        context =>
            context.Out.Write(
                string.Join(
                    '\n',
                    find(context, new Explainer(context.Office)).Select(explanation => explanation.AsText())
                )
            );
}
