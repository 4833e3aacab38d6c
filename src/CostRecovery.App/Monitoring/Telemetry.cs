using System.Diagnostics.Metrics;
using CostRecovery.BackOffice.Operating;
using Hangfire;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace CostRecovery.App.Monitoring;

/// <summary>The server's log, metrics and health check.</summary>
internal static class Telemetry
{
    public static void AddTelemetry(this WebApplicationBuilder builder, Settings settings)
    {
        ConfigureLog(builder.Logging, settings);
        if (settings.Text("Metrics:OtlpEndpoint") is { Length: > 0 } endpoint)
        {
            AddMetricsExport(builder.Services, endpoint, settings);
        }

        builder.Services.AddSingleton<HealthCheck>();
    }

    private static void ConfigureLog(ILoggingBuilder log, Settings settings)
    {
        log.ClearProviders().AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        switch (settings.Text("Logging:Format").ToLowerInvariant())
        {
            case "text":
                log.AddSimpleConsole(console => console.SingleLine = true);
                break;
            case "json":
                log.AddJsonConsole(console =>
                {
                    console.UseUtcTimestamp = true;
                    console.TimestampFormat = "O";
                });
                break;
            default:
                throw Settings.Bad("Logging:Format", "must be text or json");
        }

        // A failure to start is reported by the command, in one line.
        log.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);

        // Below warnings, these write whole addresses and form values, and a one-time link is a secret.
        log.AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.Mvc", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.Http.Result", LogLevel.Warning);
    }

    private static void AddMetricsExport(IServiceCollection services, string address, Settings settings)
    {
        if (!Uri.TryCreate(address, UriKind.Absolute, out var endpoint) || endpoint.Scheme is not ("http" or "https"))
        {
            throw Settings.Bad("Metrics:OtlpEndpoint", "must be an address that begins with http:// or https://");
        }

        var seconds = settings.Whole("Metrics:Seconds", 1, 86_400);
        void ConfigureExport(OtlpExporterOptions exporter, MetricReaderOptions reader)
        {
            exporter.Endpoint = endpoint;
            exporter.Protocol = OtlpExportProtocol.HttpProtobuf;
            reader.PeriodicExportingMetricReaderOptions.ExportIntervalMilliseconds = seconds * 1000;
        }

        string[] meters = [Books.MeterName, "Microsoft.AspNetCore.Hosting", "System.Runtime"];
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("costrecovery"))
            .WithMetrics(metrics => metrics.AddMeter(meters).AddOtlpExporter(ConfigureExport));
    }

    public static void AddGauges(this WebApplication app)
    {
        var meter = app.Services.GetRequiredService<IMeterFactory>().Create(Books.MeterName);
        var watch = app.Services.GetRequiredService<Watch>();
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
