using System.Globalization;
using System.Reflection;
using System.Text;
using System.Text.Json;
using NodaTime;

/// <summary>
/// Loaded into the released program through DOTNET_STARTUP_HOOKS. It hands the program's own command line one command
/// after another, on a clock that the caller sets. Each request and each answer is a line of JSON.
/// </summary>
internal static class StartupHook
{
    public static void Initialize()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        while (Console.ReadLine() is { } line)
        {
            var request = JsonSerializer.Deserialize<Request>(line, JsonSerializerOptions.Web)!;
            Console.WriteLine(JsonSerializer.Serialize(Run(request), JsonSerializerOptions.Web));
        }

        Environment.Exit(0);
    }

    private static Answer Run(Request request)
    {
        var program = Assembly.GetEntryAssembly()!;
        var terminalType = program.GetType("CostRecovery.App.Commands.Terminal", throwOnError: true)!;
        var commandLine = program.GetType("CostRecovery.App.Commands.CommandLine", throwOnError: true)!;

        var output = new MemoryStream();
        var error = new StringWriter();
        var clock = new StoppedClock(Instant.FromDateTimeOffset(request.Now));
        var input = new StringReader(request.Input);
        var terminal = Activator.CreateInstance(terminalType, output, error, clock, false, false, input);

        var exit = (Task<int>)commandLine.GetMethod("RunAsync")!.Invoke(null, [request.Args, terminal])!;
        return new Answer(exit.Result, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    private sealed record Request(DateTimeOffset Now, string[] Args, string Input);

    private sealed record Answer(int Exit, string Output, string Error);

    private sealed class StoppedClock(Instant now) : IClock
    {
        public Instant GetCurrentInstant() => now;
    }
}
