using System.Text;

namespace CostRecovery.BackOffice.Features.Controls;

/// <summary>The mail password is stored encrypted, and is shown to nobody. Other values pass as they are.</summary>
internal static class SettingSecrets
{
    public static string Protect(string key, string value, Vault vault) =>
        IsSecret(key, value) ? Convert.ToBase64String(vault.Seal(Encoding.UTF8.GetBytes(value), key)) : value;

    public static string Reveal(string key, string stored, Vault vault) =>
        IsSecret(key, stored)
            ? Encoding.UTF8.GetString(vault.Open(Convert.FromBase64String(stored), key, $"The setting {key}"))
            : stored;

    public static string Shown(string key, string value) =>
        key switch
        {
            _ when IsSecret(key, value) => "(hidden)",
            KeptSettings.LogoKey when value.Length > 0 => $"the image {value[..8]}",
            _ => value,
        };

    /// <summary>A secret that cannot be decrypted matches nothing, so that it can still be replaced.</summary>
    public static bool Matches(string key, string stored, string value, Vault vault)
    {
        try
        {
            return Reveal(key, stored, vault) == value;
        }
        catch (Exception error) when (error is RefusedException or FormatException)
        {
            return false;
        }
    }

    private static bool IsSecret(string key, string value) => key == SettingKeys.MailPassword && value.Length > 0;
}
