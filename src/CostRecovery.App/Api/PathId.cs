namespace CostRecovery.App.Api;

/// <summary>An id in a path. The server leaves an escaped slash escaped, and ids like 2002/07 are common.</summary>
internal sealed record PathId(string Text)
{
    public static bool TryParse(string text, out PathId id)
    {
        id = new PathId(text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));
        return true;
    }
}
