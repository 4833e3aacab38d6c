using System.Text;
using System.Text.Unicode;

namespace CostRecovery.BackOffice.Importing;

/// <summary>A file that is small enough to hold.</summary>
public sealed record InputFile(string Name, byte[] Content)
{
    internal static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static InputFile Load(string path, string name, int limitMegabytes)
    {
        if (!File.Exists(path))
        {
            throw new BadInputException(Problem.InFile(path, "there is no such file"));
        }

        if (new FileInfo(path).Length > limitMegabytes * 1_000_000L)
        {
            throw new BadInputException(Problem.TooLarge(path, limitMegabytes));
        }

        return new InputFile(name, File.ReadAllBytes(path));
    }

    /// <summary>By its byte order mark, or else as UTF-8 if it is that, or else as Windows-1252.</summary>
    public string Text()
    {
        var unmarked = Utf8.IsValid(Content) ? Encoding.UTF8 : Windows1252;
        using var reader = new StreamReader(new MemoryStream(Content), unmarked);
        return reader.ReadToEnd();
    }
}
