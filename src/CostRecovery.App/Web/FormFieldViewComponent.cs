using CostRecovery.App.Accounts;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Web;

/// <summary>One field of a form, drawn from its column.</summary>
public sealed record FieldView(Column Column, string Label, string Help, string Value, IReadOnlyList<string> Errors)
{
    /// <summary>Null for those of its column, if that has any.</summary>
    public IReadOnlyList<(string Value, string Text)>? Options { get; init; }

    public bool IsOptional { get; init; } = Column.IsOptional;

    public bool ShowsOptional { get; init; } = true;

    public bool IsReadOnly { get; init; }

    public string Autocomplete { get; init; } = "off";

    internal string Id => $"field-{Column.Name}";

    internal bool IsProse => Column.Kind == ValueKind.Prose;

    internal string? AriaInvalid => Errors.Count > 0 ? "true" : null;

    internal string? AriaRequired => IsOptional ? null : "true";

    /// <summary>Help that only lists the choices, or asks for an id, is for a file. Here there are options.</summary>
    internal bool ShowsHelp =>
        Help.Length > 0 && !Help.StartsWith("One of", StringComparison.Ordinal) && !AsksForPickedId;

    internal string? InputValue => Column.Kind == ValueKind.Secret ? null : Value;

    internal string InputType =>
        Column.Kind switch
        {
            ValueKind.Date => "date",
            ValueKind.Secret => "password",
            _ => "text",
        };

    internal string? Placeholder =>
        Column.Kind switch
        {
            ValueKind.Month => "Month and year",
            ValueKind.Time => "YYYY-MM-DD HH:MM",
            ValueKind.Money => "$0.00",
            _ => null,
        };

    private bool AsksForPickedId => Options is not null && Help.EndsWith("'s id", StringComparison.Ordinal);
}

/// <summary>Draws a field. One that names an SC or a unit offers those that the reader may choose.</summary>
public sealed class FormFieldViewComponent(Office office) : ViewComponent
{
    public IViewComponentResult Invoke(FieldView model) =>
        View(model with { Options = model.Options ?? OptionsOf(model.Column) });

    private List<(string Value, string Text)>? OptionsOf(Column column)
    {
        if (column.RefersTo is { } register)
        {
            var entries = register.Entries(office, UserClaimsPrincipal.Actor()!);
            return [.. entries.Select(entry => (entry.Id, $"{new Party(entry.Id, entry.Name)}"))];
        }

        return column.Choices.Count > 0 ? [.. column.Choices.Select(choice => (choice, Display.Label(choice)))] : null;
    }
}
