using System.Text.Json;

namespace CostRecovery.Core;

/// <summary>
/// The words by which enums appear in files, reports, the database and the hash chain: PartPaid is "part-paid".
/// Renaming a member therefore changes stored books.
/// </summary>
public static class Codes
{
    public static string Code<T>(this T value)
        where T : struct, Enum => Of<T>.ByValue[value];

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Code);

    public static T Parse<T>(string code)
        where T : struct, Enum
    {
        if (Find<T>(code) is not { } value)
        {
            var allowed = string.Join(", ", All<T>());
            throw new FormatException($"'{code}' is not one of {allowed}");
        }

        return value;
    }

    public static T? Find<T>(string code)
        where T : struct, Enum => Of<T>.ByCode.TryGetValue(code, out var value) ? value : null;

    private static class Of<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> ByCode = ByValue.ToDictionary(
            pair => pair.Value,
            pair => pair.Key
        );
    }
}
