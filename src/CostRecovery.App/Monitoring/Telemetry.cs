using System.Diagnostics.Metrics;
using CostRecovery.BackOffice.Operating;
using Hangfire;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace CostRecovery.App.Monitoring;

/// <summary>The server's log and metrics.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this WebApplicationBuilder builder, Settings settings)
    {
        var log = builder
            .Logging.ClearProviders()
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        _ = settings.Text("Logging:Format").ToLowerInvariant() switch
        {
            "text" => log.AddSimpleConsole(console => console.SingleLine = true),
            "json" => log.AddJsonConsole(console => (console.UseUtcTimestamp, console.TimestampFormat) = (true, "O")),
            _ => throw Settings.Bad("Logging:Format", "must be text or json"),
        };

        // A failure to start is reported by the command, in one line.
        log.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);

        // Below warnings, these write whole addresses and form values, and a one-time link is a secret.
        foreach (var talker in (string[])["Hosting.Diagnostics", "Mvc", "Http.Result"])
        {
            log.AddFilter($"Microsoft.AspNetCore.{talker}", LogLevel.Warning);
        }

        if (settings.Text("Metrics:OtlpEndpoint") is { Length: > 0 } text)
        {
            var endpoint =
                Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
                    ? address
                    : throw Settings.Bad(
                        "Metrics:OtlpEndpoint",
                        "must be an address that begins with http:// or https://"
                    );
            var seconds = settings.Whole("Metrics:Seconds", 1, 86_400);
            builder
                .Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("costrecovery"))
                .WithMetrics(metrics =>
                    metrics
                        .AddMeter(Books.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                        .AddOtlpExporter(
                            (exporter, reader) =>
                                (
                                    exporter.Endpoint,
                                    exporter.Protocol,
                                    reader.PeriodicExportingMetricReaderOptions.ExportIntervalMilliseconds
                                ) = (endpoint, OtlpExportProtocol.HttpProtobuf, seconds * 1000)
                        )
                );
        }
    }

    public static void AddGauges(this WebApplication app, Office office)
    {
        var (meter, watch) = (
            app.Services.GetRequiredService<IMeterFactory>().Create(Books.MeterName),
            new Watch(office)
        );
        meter.CreateObservableGauge(
            "costrecovery.steps.overdue",
            watch.OverdueSteps,
            "{step}",
            "Calendar steps whose day has passed"
        );
        meter.CreateObservableGauge(
            "costrecovery.verify.faults",
            () => watch.LastVerdict?.Faults ?? 0,
            "{fault}",
            "What the last scheduled verify found"
        );
        meter.CreateObservableGauge(
            "costrecovery.jobs.failed",
            () => app.Services.GetRequiredService<JobStorage>().GetMonitoringApi().FailedCount(),
            "{job}",
            "Jobs that have used up their retries"
        );
    }
}
