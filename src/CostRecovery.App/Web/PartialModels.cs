using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A figure that stands out, and the address that it opens.</summary>
internal sealed record Figure(string Label, string Value, string? Address = null, string? Note = null);

internal sealed record Link(string Address, string Text);

/// <summary>A large link, with a sentence about where it leads.</summary>
internal sealed record Tile(string Address, string Title, string Summary)
{
    public static Tile Of(Report report, string address) =>
        new(address, Display.Label(report.Name), $"{report.Summary}.");
}

/// <summary>One line that opens to show its workings.</summary>
internal sealed record WorkingsLine(string Title, Workings Workings, string? Result = null);

/// <summary>The proposals that wait on the record that a page shows.</summary>
/// <param name="Action">Completes "proposes to".</param>
internal sealed record PendingProposalsView(IReadOnlyList<string> Numbers, string Action);
