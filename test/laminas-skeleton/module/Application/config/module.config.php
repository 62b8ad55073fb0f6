<?php

namespace Application;

use Laminas\Router\Http\Literal;

return [
    'router' => [
        'routes' => [
            'home' => [
                'type' => Literal::class,
                'options' => [
                    'route' => '/',
                    'defaults' => [
                        'controller' => Controller\IndexController::class,
                        // Without the autoloader, this is a fatal error.
                        'action' => Controller\IndexController::DEFAULT_ACTION,
                    ],
                ],
            ],
        ],
    ],
    'controllers' => ['factories' => [Controller\IndexController::class => fn () => new Controller\IndexController()]],
];
