using System.CommandLine;
using CostRecovery.App.Demo;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Commands;

internal static class ServeCommands
{
    public static Verb Serve() =>
        new Verb(
            "serve",
            "Serves the web application and the API, and does the calendar steps on a schedule.",
            "serve --urls http://127.0.0.1:5080",
            Options.Urls
        ).DoesAsync(call =>
        {
            if (!new CalendarWork(call.Office).IsLive)
            {
                call.Say("The books are not live, so no calendar step is done until 'costrecovery go-live'.");
            }

            if (!call.Office.Books.Read(db => db.Users.Any()))
            {
                call.Say("Nobody can sign in yet. Make the first administrator with 'costrecovery user add NAME'.");
            }

            return ListenAsync(call, call.Office, call.Settings(), demo: null);
        });

    public static Verb Demo()
    {
        var noServe = new Option<bool>("--no-serve")
        {
            Description = "Stops once the sample's books and PDFs are written",
        };
        return new Verb(
            "demo",
            "Runs a sample market for a year in the folder demo-books, and serves it with a sign-in for each role.",
            "demo --no-serve",
            Options.Urls,
            noServe
        ).DoesAsync(async call =>
        {
            var settings = call.Settings("demo-books", SampleMarket.SettingsFile);
            if (!call.Get(noServe) && !settings.Text("Urls").Split(';').All(Guards.IsLoopback))
            {
                throw DemoEndpoints.NotLoopback();
            }

            var market = SampleMarket.Open(settings, call.Terminal.Clock, call);
            var office = market.Office;
            await call.Out.WriteLineAsync(
                $"The sample market, on {office.Today.Iso()}:\n\n{Report.Named("balances").Run(office, new Filter()).AsText()}"
            );
            OutputCommands.WriteDocuments(
                call,
                office,
                Path.Combine(settings.DataFolder, "pdf"),
                new Filter(),
                kind: null
            );
            call.Say($"Try: costrecovery report claims-outstanding --data {settings.DataFolder}");
            if (!call.Get(noServe))
            {
                await ListenAsync(call, office, settings, market);
            }
        });
    }

    private static async Task ListenAsync(Call call, Office office, Settings settings, SampleMarket? demo)
    {
        await using var server = await Server.StartAsync(office, settings, runsJobs: demo is null, demo);
        call.Say($"Serving at {string.Join(", ", server.Urls)}. Press Ctrl+C to stop.");
        await server.WaitForShutdownAsync();
    }
}
