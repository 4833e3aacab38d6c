namespace CostRecovery.App.Commands;

/// <summary>
/// Every file that a command writes for its user. It is written beside its place and moved there once it is whole,
/// so that a failure leaves no part of one, and spoils no earlier one. A pipe or a device is written straight to.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int LongestDraftName = 80;

    private readonly FileStream stream;

    /// <summary>Null for a pipe or a device.</summary>
    private readonly Draft? draft;

    private OutputFile(FileStream stream, Draft? draft)
    {
        this.stream = stream;
        this.draft = draft;
    }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = Open(path);
        write(file.stream);
        file.stream.Flush(flushToDisk: true);
        file.Complete();
    }

    public static async Task WriteAsync(string path, Func<Stream, Task> write)
    {
        using var file = Open(path);
        await write(file.stream);
        file.stream.Flush(flushToDisk: true);
        file.Complete();
    }

    /// <summary>Does not wait for the disk, which for thousands of PDFs would take longer than drawing them.</summary>
    public static void WriteOneOfMany(string path, byte[] content)
    {
        using var file = Open(path);
        file.stream.Write(content);
        file.Complete();
    }

    public void Dispose()
    {
        try
        {
            stream.Dispose();
        }
        finally
        {
            if (draft is not null && File.Exists(draft.Path))
            {
                File.Delete(draft.Path);
            }
        }
    }

    private static OutputFile Open(string path)
    {
        if (!File.Exists(path))
        {
            return OpenDraft(path, earlierMode: null);
        }

        var earlier = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        if (!IsRegularFile(earlier))
        {
            return new OutputFile(earlier, draft: null);
        }

        earlier.Dispose();
        var target = new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path;
        return OpenDraft(target, OperatingSystem.IsWindows() ? null : File.GetUnixFileMode(target));
    }

    /// <param name="earlierMode">A file that was kept from other users stays so when it is replaced.</param>
    private static OutputFile OpenDraft(string target, UnixFileMode? earlierMode)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = earlierMode;
        }

        // The name is cut short, so that the longest that a file system allows still has room for the ending.
        var name = string.Concat(Path.GetFileName(target).Take(LongestDraftName));
        var folder = Path.GetDirectoryName(target) ?? "";
        var draft = new Draft(Path.Combine(folder, $"{name}.{Environment.ProcessId}.part"), target);
        return new OutputFile(new FileStream(draft.Path, options), draft);
    }

    /// <summary>.NET does not tell a file's type. A pipe cannot seek, and a device's length cannot be set.</summary>
    private static bool IsRegularFile(FileStream file)
    {
        if (!file.CanSeek)
        {
            return false;
        }

        try
        {
            if (file.Length == 0)
            {
                file.SetLength(0);
            }

            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private void Complete()
    {
        stream.Dispose();
        if (draft is not null)
        {
            File.Move(draft.Path, draft.Target, overwrite: true);
        }
    }

    private sealed record Draft(string Path, string Target);
}
