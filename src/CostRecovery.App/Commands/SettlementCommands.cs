using System.CommandLine;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Commands;

internal static class SettlementCommands
{
    public static AppCommand Create()
    {
        var number = Options.Argument("NUMBER", Values.Id, "A market invoice or payment advice");
        var before = Options.Argument("BEFORE", Values.Id, "A run, as the settlements report names it");
        var after = Options.Argument("AFTER", Values.Id, "Another run of the same month");
        var orders = Options.Many(
            "--order",
            "DATE:PARAMETER=VALUE",
            Order,
            "A tariff order to take as given. With none, it shows the corrections that wait"
        );
        var byCharge = new Option<bool>("--by-charge")
        {
            Description = "Lists each month and charge, in place of each SC's net",
        };
        return new AppCommand(
            "settlement",
            "Looks into the market's settlements. None of these posts anything.",
            "settlement detail MK-INV-000001",
            Options.Format,
            Options.OutFile,
            new AppCommand(
                "detail",
                "Every interval's amount behind an invoice or advice.",
                "settlement detail MK-INV-000001 --format csv",
                number
            ).DoesAsync(context =>
                OutputCommands.WriteAsync(context, "detail", () =>
                    new Differences(context.Office).Detail(null, context.Get(number))
                )
            ),
            new AppCommand(
                "compare",
                "Two runs of a month, by SC and charge or, with --sc, by interval.",
                "settlement compare MK-SET-000001 MK-SET-000009 --sc ALDR",
                before,
                after,
                Options.Sc
            ).DoesAsync(context =>
                OutputCommands.WriteAsync(context, "comparison", () =>
                    new Differences(context.Office).Compare(
                        null,
                        context.Get(before),
                        context.Get(after),
                        context.Get(Options.Sc)
                    )
                )
            ),
            new AppCommand(
                "trial",
                "Who would owe what if the billed months were settled under other parameters.",
                "settlement trial --order 2001-06-21:surcharge_percent=0",
                orders,
                Options.Month,
                byCharge
            ).DoesAsync(context => OutputCommands.WriteAsync(context, "trial", () =>
                {
                    var trial = Trial.Of(
                        context.Office,
                        context.Get(orders) ?? [],
                        context.Get(Options.Month),
                        context
                    );
                    return context.Get(byCharge) ? trial.ByCharge : trial.BySc;
                }))
        );
    }

    private static TariffOrder Order(string text)
    {
        try
        {
            return text.Split(':', '=') is [var effective, var parameter, var value]
                ? Trial.Order(
                    new Dictionary<string, string>
                    {
                        ["effective"] = effective,
                        ["parameter"] = parameter,
                        ["value"] = value,
                    }
                )
                : throw new FormatException("is not like 2001-06-21:surcharge_percent=0");
        }
        catch (BadInputException error)
        {
            throw new FormatException($"is no order: {error.Problems[0].Cause}");
        }
    }
}
