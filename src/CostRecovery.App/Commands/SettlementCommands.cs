using System.CommandLine;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Settling;

namespace CostRecovery.App.Commands;

internal static class SettlementCommands
{
    public static Verb Create()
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
        return new Verb(
            "settlement",
            "Looks into the market's settlements. None of these posts anything.",
            "settlement detail MK-INV-000001",
            Options.Format,
            Options.OutFile,
            new Verb(
                "detail",
                "Every interval's amount behind an invoice or advice.",
                "settlement detail MK-INV-000001 --format csv",
                number
            ).DoesAsync(call =>
                OutputCommands.WriteAsync(call, "detail", () =>
                    new Differences(call.Office).Detail(null, call.Get(number))
                )
            ),
            new Verb(
                "compare",
                "Two runs of a month, by SC and charge or, with --sc, by interval.",
                "settlement compare MK-SET-000001 MK-SET-000009 --sc ALDR",
                before,
                after,
                Options.Sc
            ).DoesAsync(call =>
                OutputCommands.WriteAsync(call, "comparison", () =>
                    new Differences(call.Office).Compare(null, call.Get(before), call.Get(after), call.Get(Options.Sc))
                )
            ),
            new Verb(
                "trial",
                "Who would owe what if the billed months were settled under other parameters.",
                "settlement trial --order 2001-06-21:surcharge_percent=0",
                orders,
                Options.Month,
                byCharge
            ).DoesAsync(call => OutputCommands.WriteAsync(call, "trial", () =>
                {
                    var trial = Trial.Of(call.Office, call.Get(orders) ?? [], call.Get(Options.Month), call);
                    return call.Get(byCharge) ? trial.ByCharge : trial.BySc;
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
