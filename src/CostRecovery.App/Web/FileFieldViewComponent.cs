using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Web;

/// <summary>A field that takes files, with those that are held from its last sending.</summary>
public sealed record FileFieldView(
    string Name,
    string Label,
    string Help,
    IReadOnlyList<(string Id, string Name)> Held,
    IReadOnlyList<string> Errors
);

/// <summary>Draws a file field, with the limit on what it may send.</summary>
public sealed class FileFieldViewComponent(Limits limits) : ViewComponent
{
    public IViewComponentResult Invoke(FileFieldView model) => View(new LimitedFileField(model, limits));
}

internal sealed record LimitedFileField(FileFieldView Field, Limits Limits);
