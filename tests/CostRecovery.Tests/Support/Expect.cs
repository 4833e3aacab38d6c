using System.Diagnostics;

namespace CostRecovery.Tests.Support;

/// <summary>The assertions that tests of every kind share.</summary>
internal static class Expect
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>The action throws exactly this exception, with the cause in its message.</summary>
    public static void Refusal<T>(string cause, Action action)
        where T : Exception => Assert.Contains(cause, Assert.Throws<T>(action).Message, StringComparison.Ordinal);

    public static void AllIn(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, text));

    public static Task EventuallyAsync(Func<bool> holds) => EventuallyAsync(() => Task.FromResult(holds()));

    public static async Task EventuallyAsync(Func<Task<bool>> holds)
    {
        var began = Stopwatch.GetTimestamp();
        while (!await holds())
        {
            Assert.True(Stopwatch.GetElapsedTime(began) < Patience, "It never came about");
            await Task.Delay(20, TestContext.Current.CancellationToken);
        }
    }
}
