using CostRecovery.BackOffice.Features.Banking;

namespace CostRecovery.App.Web;

/// <summary>A box to tick before going on.</summary>
internal sealed record Acceptance(string Value, string Text);

/// <summary>Comes before whatever cannot be undone: its count, total and exceptions, then its button.</summary>
/// <param name="Address">Where the button posts.</param>
/// <param name="Button">Says what it does, with the count and total. Null for a reader who may only look.</param>
internal sealed record ConfirmationView(string Address, string? Button)
{
    public const string SeenField = "_seen";
    public const string AcceptField = "_accept";

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>What it would do, a sentence to a line.</summary>
    public IReadOnlyList<string> Effects { get; init; } = [];

    public IReadOnlyList<GridView> Tables { get; init; } = [];

    public IReadOnlyList<PayeeLine> Payees { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Acceptance> Acceptances { get; init; } = [];

    public IReadOnlyList<FieldView> Fields { get; init; } = [];

    public IReadOnlyList<(string Name, string Value)> Hidden { get; init; } = [];

    /// <summary>The fingerprint of what is shown, by which the service refuses anything else.</summary>
    public string Seen { get; init; } = "";

    /// <summary>What follows from pressing the button.</summary>
    public string? Help { get; init; }

    public Link? WayBack { get; init; }

    public bool IsDestructive { get; init; }
}
