using CostRecovery.App.Jobs;
using CostRecovery.BackOffice;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Documents;
using CostRecovery.Data;
using Hangfire;
using Microsoft.AspNetCore.DataProtection;

namespace CostRecovery.App;

/// <summary>The web host: the public postings, the health check, and Hangfire.</summary>
internal static class Server
{
    public static async Task<WebApplication> StartAsync(Office office, Settings settings, bool runsJobs)
    {
        // The content root is the program's own folder, so that its pages are styled wherever it is started.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Server).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddConfiguration(settings.Values);
        builder.Logging.ClearProviders().AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace).AddSimpleConsole(console => console.SingleLine = true);

        // A failure to start is reported by the command, in one line.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical).AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
        builder.Services.AddSingleton(office).AddRazorPages();
        builder.Services.AddDataProtection().PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(settings.DataFolder, "keys")));
        if (runsJobs)
        {
            // The queue need not outlive the process: what is done is recorded in the books.
            builder.Services.AddHangfire(hangfire => hangfire.UseInMemoryStorage()).AddHangfireServer(server => server.WorkerCount = 1);
        }

        var app = builder.Build();
        app.UseStaticFiles();
        app.MapRazorPages();
        app.MapGet("/", () => Results.Redirect("/rates"));
        app.MapGet("/health", () => new { status = "ok", live = new CalendarWork(office).IsLive });
        app.MapGet("/rates/{file}", (string file) => Notice(office, file));
        if (runsJobs)
        {
            // Hangfire shows its dashboard to local requests only. Nobody signs in to it, so it changes nothing.
            app.UseHangfireDashboard("/jobs", new DashboardOptions { IsReadOnlyFunc = _ => true, DisplayStorageConnectionString = false });
            CalendarJob.Schedule(app.Services.GetRequiredService<IRecurringJobManager>(), settings);
        }

        try
        {
            await app.StartAsync();
            return app;
        }
        catch (Exception error) when (error is IOException or FormatException or InvalidOperationException or ArgumentException or System.Net.Sockets.SocketException)
        {
            await app.DisposeAsync();
            throw new RefusedException($"Cannot listen at {settings.Text("Urls")}: {error.Message} Choose another address with --urls.");
        }
    }

    /// <summary>Only rate notices are public.</summary>
    private static IResult Notice(Office office, string file)
    {
        var desk = new DocumentDesk(office);
        return desk.Fetch(desk.List(new Filter(), DocumentKind.RateNotice).Where(name => name.FileName == file), "public").FirstOrDefault() is { } notice
            ? Results.File(notice.Pdf, "application/pdf")
            : Results.NotFound();
    }
}
