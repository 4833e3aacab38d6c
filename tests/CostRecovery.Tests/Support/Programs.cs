namespace CostRecovery.Tests.Support;

internal static class Programs
{
    /// <summary>The path of the first program on the PATH that has one of these names.</summary>
    public static string? Find(params string[] names)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator);
        var paths = folders.SelectMany(folder => names.Select(name => Path.Combine(folder, name)));
        return paths.FirstOrDefault(File.Exists);
    }
}
