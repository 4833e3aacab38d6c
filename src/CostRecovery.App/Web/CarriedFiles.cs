using System.Security.Cryptography;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.DataProtection;

namespace CostRecovery.App.Web;

/// <summary>
/// Carries the bank's files from one step to the next in the form itself, encrypted for their sender. They have whole
/// account numbers, so they are never held as drafts.
/// </summary>
internal sealed class CarriedFiles(IDataProtectionProvider protection)
{
    public const string Field = "_carried";

    private const int MostBytes = 2_000_000;

    /// <summary>None if they are too large for a form.</summary>
    public IReadOnlyList<(string Name, string Value)> Pack(Actor sender, IReadOnlyList<InputFile> files) =>
        files.Sum(file => file.Content.LongLength) > MostBytes
            ? []
            : [.. files.Select(file => (file.Name, Pack(sender, file)))];

    public List<InputFile> Unpack(Actor sender, IFormCollection form) =>
        [.. form[Field].OfType<string>().Select(value => Unpack(sender, value))];

    private string Pack(Actor sender, InputFile file)
    {
        var protector = ProtectorOf(sender);
        return $"{protector.Protect(file.Name)}.{Convert.ToBase64String(protector.Protect(file.Content))}";
    }

    private InputFile Unpack(Actor sender, string value)
    {
        var protector = ProtectorOf(sender);
        var parts = value.Split('.');
        try
        {
            return new InputFile(
                protector.Unprotect(parts[0]),
                protector.Unprotect(Convert.FromBase64String(parts[^1]))
            );
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            throw new RefusedException("A file that you chose earlier is no longer held. Choose your files again.");
        }
    }

    private IDataProtector ProtectorOf(Actor sender) => protection.CreateProtector(nameof(CarriedFiles), sender.Name);
}
