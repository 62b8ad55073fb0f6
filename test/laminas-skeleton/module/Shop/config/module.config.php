<?php

return [
    'router' => [
        'routes' => [
            'shop' => [
                'type' => 'Literal',
                'options' => [
                    'route' => '/shop',
                    'defaults' => ['__NAMESPACE__' => 'Shop\Controller', 'controller' => 'ProductList'],
                ],
                'may_terminate' => true,
                'child_routes' => [
                    'default' => [
                        'type' => 'Segment',
                        'options' => [
                            'route' => '/:controller[/:action]',
                            'constraints' => ['controller' => '[a-zA-Z][a-zA-Z0-9_-]*'],
                            'defaults' => [],
                        ],
                    ],
                ],
            ],
        ],
    ],
];
