namespace CostRecovery.App.Commands;

/// <summary>The world outside a command. The flags say which of the two streams a person is watching.</summary>
internal sealed record Terminal(
    Stream Output,
    TextWriter Error,
    IClock Clock,
    bool ShowsOutput = false,
    bool ShowsProgress = false,
    TextReader? Input = null
)
{
    /// <summary>A person types the input, and so can be asked.</summary>
    public bool TakesAnswers { get; init; }

    /// <summary>Gives an environment variable, or null.</summary>
    public Func<string, string?> Variable { get; init; } = _ => null;

    /// <summary>Stops a server, as Ctrl+C does.</summary>
    public CancellationToken Stopping { get; init; }

    /// <summary>Reads a line that a person types, without showing it.</summary>
    public Func<string>? ReadHidden { get; init; }
}
