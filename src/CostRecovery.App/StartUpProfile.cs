using System.Runtime;

namespace CostRecovery.App;

/// <summary>
/// Has the runtime note which code a command needs, so that its next run prepares that code on a second core.
/// The note holds no data, and may be deleted.
/// </summary>
internal static class StartUpProfile
{
    public static async Task<int> AroundAsync(string[] args, Func<Task<int>> run)
    {
        var cache = CacheFolder();
        var command = GuessCommand(args);
        if (command is null || !Path.IsPathRooted(cache))
        {
            return await run();
        }

        // The runtime writes its note in place. Each run so works on a copy, in a folder that is there only while
        // the copy is read or written.
        var kept = Path.Combine(cache, "costrecovery", command);
        var own = Path.Combine(cache, "costrecovery", $"{Guid.NewGuid():N}");
        var copy = Path.Combine(own, command);
        InFolder(own, () =>
        {
            if (File.Exists(kept))
            {
                File.Copy(kept, copy);
            }

            ProfileOptimization.SetProfileRoot(own);
            ProfileOptimization.StartProfile(command);
        });
        var exit = await run();
        if (exit == 0)
        {
            InFolder(own, () =>
            {
                ProfileOptimization.StartProfile(null);
                File.Move(copy, kept, overwrite: true);
            });
        }

        return exit;
    }

    private static string CacheFolder() =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");

    /// <summary>The parser is among what is to be prepared, so it cannot be asked. A wrong guess costs time.</summary>
    private static string? GuessCommand(string[] args)
    {
        for (var index = 0; index < args.Length; index++)
        {
            var word = args[index];
            var followsOption = index > 0 && args[index - 1].StartsWith('-');
            if (!followsOption && word.Length > 0 && word.All(char.IsAsciiLetterLower))
            {
                return word;
            }
        }

        return null;
    }

    private static void InFolder(string folder, Action work)
    {
        try
        {
            Directory.CreateDirectory(folder);
            try
            {
                work();
            }
            finally
            {
                Directory.Delete(folder, recursive: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Without a cache, the command only starts slower.
            // A limit on the size of files comes as an ArgumentException.
        }
    }
}
