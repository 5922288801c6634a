using Microsoft.Extensions.DependencyInjection;

namespace Swarm.Problems.Classic;

/// <summary>Registers the fifteen <c>classic/*</c> functions.</summary>
internal sealed class ClassicPlugin : IPlugin
{
    private const string Yao = "Yao, Liu and Lin, Evolutionary programming made faster, 1999";
    private const string Surjanovic = "Surjanovic and Bingham, Virtual Library of Simulation Experiments";

    public void Register(PluginRegistry registry)
    {
        registry.Services.AddSingleton(new Instances());
        void Scalable(string source, ClassicFunction function) =>
            registry.Add<ScalableProblem>(Declare(function, source), function);
        void Planar(string source, ClassicFunction function) =>
            registry.Add<PlanarProblem>(Declare(function, source), function with { Cost = 3 });

        Scalable(Yao, new("sphere", "Σ x²", 100, _ => Textbook.Sphere));
        Scalable(Yao, new("schwefel-2-22", "Σ |x| + Π |x|", 10, _ => Formulas.Schwefel222));
        Scalable(Yao, new("schwefel-1-2", "Σ (x1 + … + xi)²", 100, _ => Formulas.Schwefel12));
        Scalable(Yao, new("schwefel-2-21", "max |x|", 100, _ => Formulas.Schwefel221));
        Scalable(
            Yao,
            new("rosenbrock", "Σ 100·(x[i+1] − x[i]²)² + (x[i] − 1)²", 30, _ => z => Textbook.Rosenbrock(z, offset: 0))
            {
                Minimiser = [1],
            }
        );
        Scalable(Yao, new("rastrigin", "Σ x² − 10·cos 2πx + 10", 5.12, _ => Textbook.Rastrigin) { Cost = 0.5 });
        Scalable(
            Yao,
            new("ackley", "20 + e − 20·exp(−0.2·√mean x²) − exp(mean cos 2πx)", 32, _ => Textbook.Ackley) { Cost = 0.7 }
        );
        Scalable(Yao, new("griewank", "1 + Σ x²/4000 − Π cos(x[i]/√i)", 600, Textbook.Griewank) { Cost = 0.5 });
        Scalable(
            Surjanovic,
            new("levy", "Levy's function of w = 1 + (x − 1)/4", 10, _ => z => Textbook.Levy(z, optimum: 1))
            {
                Minimiser = [1],
                Cost = 0.7,
            }
        );
        Scalable(
            Surjanovic,
            new("schwefel", "418.9829·D − Σ x·sin √|x|", 500, _ => Formulas.Schwefel)
            {
                // The constant is rounded, so the minimum is a little above 0.
                Minimiser = [420.96874635998205],
                Minimum = dimension => 1.2727566293725214e-5 * dimension,
                LowerOutside = true,
                Cost = 0.8,
            }
        );

        Planar(
            Surjanovic,
            new("cross-in-tray", "Two variables, with four equal minima around a cross", 10, _ => Formulas.CrossInTray)
            {
                Minimiser = [1.3494066171539107],
                Minimum = _ => -2.062611870822737,
            }
        );
        Planar(
            Surjanovic,
            new("drop-wave", "Two variables, with ripples around the minimum", 5.12, _ => Formulas.DropWave)
            {
                Minimum = _ => -1,
            }
        );
        Planar(
            Surjanovic,
            new("eggholder", "Two variables, with the minimum on an edge", 512, _ => Formulas.Eggholder)
            {
                Minimiser = [512, 404.2318051137578],
                Minimum = _ => -959.6406627208509,
                LowerOutside = true,
            }
        );
        Planar(
            Surjanovic,
            new("shubert", "Two variables, periodic, with four equal minima", 5.12, _ => Formulas.Shubert)
            {
                Minimiser = [-1.425128428319761, -0.8003211004719731],
                Minimum = _ => -186.73090883102384,
            }
        );
        Planar(
            Yao,
            new(
                "six-hump-camel",
                "Two variables, with six minima of which two are global",
                5,
                _ => Formulas.SixHumpCamel
            )
            {
                Minimiser = [0.08984201310031806, -0.7126564030207396],
                Minimum = _ => -1.0316284534898774,
            }
        );
    }

    private static ComponentAttribute Declare(ClassicFunction function, string source) =>
        new(
            $"classic/{function.Name}",
            FormattableString.Invariant($"{function.Formula}, on [−{function.Bound}, {function.Bound}].")
        )
        {
            Source = source,
        };
}
