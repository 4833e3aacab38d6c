using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Workflows.Searching;

namespace CostRecovery.App.Web;

/// <summary>A record in a list: what it is and whose on the left, its amount and date on the right.</summary>
/// <param name="Details">Blank ones are left out.</param>
internal sealed record RecordLine(string Title, params string?[] Details)
{
    public string? Address { get; init; }

    /// <summary>A third line.</summary>
    public string? Note { get; init; }

    public Money? Amount { get; init; }

    public LocalDate? Date { get; init; }

    public string Detail => string.Join(" · ", Details.Where(detail => !string.IsNullOrEmpty(detail)));

    public static RecordLine Of(FoundRecord record)
    {
        var sc = record.ScName is { } name && name != record.Name ? Named(name, record.Sc) : record.Sc;
        var month = record.Month is { } billed ? $"for {billed.InWords()}" : null;
        return new RecordLine(record.Name ?? record.Id, sc, record.Book?.Label(), record.Text, month)
        {
            Amount = record.Amount,
            Date = record.Date,
        };
    }

    public static RecordLine Of(MatchChoice choice) =>
        new(choice.Title, choice.Sc is { } sc ? Named(sc.Name, sc.Id) : null)
        {
            Note = choice.Effect,
            Amount = choice.Part.Amount ?? choice.Open,
            Date = choice.Date,
        };

    private static string Named(string name, string id) => new Party(id, name).ToString();
}

/// <summary>A box whose search redraws parts of its page.</summary>
/// <param name="Redraws">The ids of those parts, with spaces between.</param>
internal sealed record FindBox(string Label, string Example, string Query, string Redraws)
{
    /// <summary>With an underscore, it is no part of the form's record.</summary>
    public const string Field = "_find";

    public static string? Posted(HttpRequest request) =>
        request.HasFormContentType ? request.Form[Field].FirstOrDefault() : null;
}
