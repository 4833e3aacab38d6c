using System.CommandLine;
using CostRecovery.App.Accounts;
using CostRecovery.App.Demo;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class ServeCommands
{
    public static AppCommand Serve() =>
        new AppCommand(
            "serve",
            "Serves the web application and the API, and does the calendar steps on a schedule.",
            "serve --urls http://127.0.0.1:5080",
            Options.Urls
        ).DoesForAnyoneAsync(context =>
        {
            if (!context.Service<CalendarWork>().IsLive)
            {
                context.Say(
                    "The books are not live, so no calendar step is done until 'costrecovery go-live', "
                        + "or the set-up's last step."
                );
            }

            return ListenAsync(context, context.LoadSettings(), demo: null);
        });

    public static AppCommand Demo()
    {
        var noServe = new Option<bool>("--no-serve")
        {
            Description = "Stops once the sample's books and PDFs are written",
        };
        return new AppCommand(
            "demo",
            "Runs a sample market for a year in the folder demo-books, and serves it with a sign-in for each role.",
            "demo --no-serve",
            Options.Urls,
            noServe
        ).DoesForAnyoneAsync(async context =>
        {
            var settings = context.LoadSettings("demo-books", SampleMarket.SettingsFile);
            var serves = !context.Get(noServe);
            var urls = settings.Text("Urls").Split(';');
            if (serves && !urls.All(Addresses.IsLoopback))
            {
                throw DemoEndpoints.NotLoopback();
            }

            var market = await SampleMarket.OpenAsync(settings, context.Terminal.Clock, progress: context);
            context.Use(market.Office, settings);

            var balances = Report.Named("balances").Run(market.Office, new Filter());
            context.Print($"The sample market, on {market.Office.Today.Iso()}:\n\n{balances.AsText()}");
            DocumentsCommand.WritePdfs(context, Path.Combine(settings.DataFolder, "pdf"), new Filter(), kind: null);
            context.Say($"Try: costrecovery report claims-outstanding --data {settings.DataFolder}");
            if (serves)
            {
                await ListenAsync(context, settings, market);
            }
        });
    }

    private static async Task ListenAsync(CommandContext context, Settings settings, SampleMarket? demo)
    {
        await using var server = await Server.StartAsync(context.Office, settings, runsJobs: demo is null, demo);
        var first = context.Service<FirstAdministrator>();
        var isFirstUserWanted = first.IsWanted;
        var token = isFirstUserWanted ? first.NewToken() : null;

        // Scripts take the first address that is printed for the server's own.
        context.Say($"Serving at {string.Join(", ", server.Urls)}. Press Ctrl+C to stop.");
        if (token is not null)
        {
            OfferSetup(context, server.Services.GetRequiredService<PublicAddress>().Of(SetupLink.With(token)));
        }
        else if (isFirstUserWanted)
        {
            context.Say("Nobody can sign in yet, and the key file is missing. Put it back, and restart.");
        }

        await server.WaitForShutdownAsync(context.Terminal.Stopping);
    }

    /// <summary>The link goes to standard output, apart from the log, which others may collect and read.</summary>
    private static void OfferSetup(CommandContext context, string link)
    {
        context.Say($"Nobody can sign in yet. Open this link to set up the office. {PasswordLinks.Terms}");
        context.Print(link);
        context.Out.Flush();
    }
}
